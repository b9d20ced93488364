import { refreshPulls } from "../../github/pull-checks.ts";
import type { Call } from "../call.ts";

export async function refresh(call: Call): Promise<void> {
  await refreshPulls(await call.project());
}
