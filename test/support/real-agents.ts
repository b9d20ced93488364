// Runs the real agents offline: a made-up key, a mock model, and only loopback where the machine allows.
//
//   test("…", { skip: missingAgent("claude") }, async (t) => {
//     const { model, bin } = await prepareRealAgents(t, { home, trusted: [repo] });
//     // Put `bin` first on PATH. It holds `claude`, `codex`, `gemini` and `opencode`.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import type { Server } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { startMockModel } from "./mock-model.ts";

export const REAL_AGENTS = ["claude", "codex", "gemini", "opencode"] as const;
export type RealAgent = (typeof REAL_AGENTS)[number];

const INSTALLED = fileURLToPath(new URL("../agents/node_modules/.bin", import.meta.url));
const KEY = "sk-ant-made-up-00000000000000000000";

/** The reason to skip a test that needs these agents, or false. */
export function missingAgent(...names: RealAgent[]): string | false {
  const absent = names.find((name) => !existsSync(join(INSTALLED, name)));
  return absent ? `${absent} is not installed: run "npm install --prefix test/agents"` : false;
}

interface Setup {
  files: Record<string, string | object>;
  env: Record<string, string>;
}

/** Each agent asks before it runs a command, so that tests can see its dialog. */
const SETUPS: Record<RealAgent, (url: string, trusted: string[]) => Setup> = {
  claude: (url, trusted) => ({
    files: {
      ".claude.json": {
        hasCompletedOnboarding: true,
        hasSeenAutoDefaultNudge: true,
        customApiKeyResponses: { approved: [KEY.slice(-20)] },
        projects: Object.fromEntries(trusted.map((path) => [path, { hasTrustDialogAccepted: true }])),
      },
      ".claude/settings.json": { permissions: { defaultMode: "default" } },
    },
    env: {
      ANTHROPIC_BASE_URL: url,
      ANTHROPIC_API_KEY: KEY,
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
      CLAUDE_CODE_DISABLE_OFFICIAL_MARKETPLACE_AUTOINSTALL: "1",
      DISABLE_AUTOUPDATER: "1",
    },
  }),
  codex: (url, trusted) => ({
    files: {
      ".codex/config.toml": `model = "mock-model"
model_provider = "mock"
approval_policy = "on-request"
sandbox_mode = "read-only"
check_for_update_on_startup = false
analytics.enabled = false
feedback.enabled = false
features = { plugins = false, apps = false, daemon_updates = false }
model_providers.mock = { name = "mock", base_url = "${url}/v1", env_key = "MOCK_KEY", wire_api = "responses" }
${trusted.map((path) => `[projects.${JSON.stringify(path)}]\ntrust_level = "trusted"\n`).join("")}`,
    },
    env: { MOCK_KEY: KEY },
  }),
  gemini: (url, trusted) => ({
    files: {
      ".gemini/settings.json": {
        model: { name: "gemini-2.5-flash" },
        security: { auth: { selectedType: "gemini-api-key" } },
        general: { enableAutoUpdate: false },
        privacy: { usageStatisticsEnabled: false },
        telemetry: { enabled: false },
      },
      ".gemini/trustedFolders.json": Object.fromEntries(trusted.map((path) => [path, "TRUST_FOLDER"])),
    },
    env: { GEMINI_API_KEY: KEY, GOOGLE_GEMINI_BASE_URL: url },
  }),
  opencode: (url) => ({
    files: {
      ".config/opencode/opencode.json": {
        model: "anthropic/claude-sonnet-4-5",
        provider: { anthropic: { options: { baseURL: `${url}/v1`, apiKey: KEY } } },
        permission: { bash: "ask" },
        share: "disabled",
      },
    },
    env: {
      OPENCODE_DISABLE_AUTOUPDATE: "1",
      OPENCODE_DISABLE_MODELS_FETCH: "1",
      OPENCODE_DISABLE_LSP_DOWNLOAD: "1",
      OPENCODE_DISABLE_DEFAULT_PLUGINS: "1",
      npm_config_offline: "true",
    },
  }),
};

const HOLDER = `const server = require("net").createServer().listen(0, "127.0.0.1", () =>
  process.send("listening", server, () => server.close()));
process.on("disconnect", () => process.exit());`;

/** A network namespace with only loopback: a socket that listens inside, and the command that enters it. */
async function isolatedNetwork() {
  const root = process.getuid?.() === 0;
  const unshare = [
    root ? "-n" : "-rn",
    "sh",
    "-c",
    'PATH=$PATH:/usr/sbin:/sbin ip link set lo up && exec "$@"',
    "sh",
  ];
  if (spawnSync("unshare", [...unshare, "nsenter", "--version"]).status !== 0) return undefined;
  const holder = spawn("unshare", [...unshare, process.execPath, "-e", HOLDER], {
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const [, listener] = await once(holder, "message");
  const enter = [
    "nsenter",
    "-t",
    String(holder.pid),
    "-n",
    ...(root ? [] : ["-U", "--preserve-credentials"]),
  ];
  return { listener: listener as Server, enter, close: () => holder.kill() };
}

const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

function write(path: string, contents: string | object, mode = 0o600) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof contents === "string" ? contents : JSON.stringify(contents), { mode });
}

/**
 * Claude Code and Codex trust the worktrees of a trusted repository; Gemini needs a folder above them.
 * `only` limits which agents are put in `bin`.
 */
export async function prepareRealAgents(
  t: { after(cleanUp: () => unknown): void },
  { home, trusted, only = REAL_AGENTS }: { home: string; trusted: string[]; only?: readonly RealAgent[] },
) {
  const network = await isolatedNetwork();
  const model = await startMockModel(network?.listener);
  t.after(() => {
    model.close();
    network?.close();
  });

  const bin = join(home, "real-agents");
  for (const name of only) {
    const { files, env } = SETUPS[name](model.url, trusted);
    for (const [path, contents] of Object.entries(files)) write(join(home, path), contents);
    const variables = Object.entries({ ...env, HOME: home }).map(([key, value]) => `${key}=${value}`);
    const command = [...(network?.enter ?? []), "env", ...variables, join(INSTALLED, name)];
    write(join(bin, name), `#!/bin/sh\nexec ${command.map(quote).join(" ")} "$@"\n`, 0o700);
  }
  return { model, bin, isolated: network !== undefined };
}
