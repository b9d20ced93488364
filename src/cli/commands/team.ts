import { repositoryHabits } from "../../config/other-tools.ts";
import { toMail } from "../../mail/message.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { currentFolder } from "../../system/repository.ts";
import { indent, plural } from "../../system/wording.ts";
import { teamDown } from "../../team/down.ts";
import { handOff } from "../../team/handoff.ts";
import { initTeam } from "../../team/init.ts";
import { mailLog } from "../../team/mail-log.ts";
import { teamStatus } from "../../team/status.ts";
import { teamUp } from "../../team/up.ts";
import { goTo } from "../../workspace/focus.ts";
import { requireImported } from "../../workspace/own-config.ts";
import type { Project } from "../../workspace/project.ts";
import type { Call } from "../call.ts";
import { stateLabel, table } from "../present.ts";

export async function init(call: Call): Promise<void> {
  const project = await call.projectIfAny();
  if (project) requireImported(project);
  const written = initTeam(project?.root ?? currentFolder());
  call.terminal.print(written.join("\n"));
  call.terminal.done('Wrote the team. Fit team/constitution/ to your project, then run "herd team up".');
}

async function offerRepository(call: Call): Promise<Project> {
  const folder = currentFolder();
  const question = `${shortPath(folder)} is not a git repository. Make it one, and commit its files?`;
  if (!call.flag("yes") && !(await call.terminal.confirm(question))) {
    throw new HerdError(
      "usage",
      `${shortPath(folder)} is not a git repository, and a team needs one.\n"herd team up --yes" makes it one, and commits its files.`,
    );
  }
  await (await import("../../projects/repository.ts")).makeRepository(folder, repositoryHabits(folder));
  return call.project();
}

export async function up(call: Call): Promise<void> {
  const { terminal } = call;
  const project = (await call.projectIfAny()) ?? (await offerRepository(call));
  const { started, first } = await teamUp(project, { grid: call.flag("grid") }, terminal);
  terminal.done(started.length > 0 ? `Started ${started.join(", ")}.` : "Every role is running already.");
  if (first && terminal.interactive && !call.flag("detach")) await goTo({ ...first, pane: first.id });
}

export async function down(call: Call): Promise<void> {
  const stopped = await teamDown(await call.project());
  call.terminal.done(
    stopped > 0 ? `Stopped ${plural(stopped, "role")}. Every worktree stays.` : "The team was not running.",
  );
}

export async function status(call: Call): Promise<void> {
  const roles = await teamStatus(await call.project());
  const rows = roles.map(({ role, agent, state, branch, mail, restarts, gaveUp }) => [
    call.terminal.paint("bold", role),
    agent,
    stateLabel(call.terminal, state),
    branch ?? "-",
    String(mail),
    restarts > 0 || gaveUp ? `${restarts}${gaveUp ? ", given up" : ""}` : "",
  ]);
  await call.report(roles, () =>
    table(call.terminal, ["ROLE", "AGENT", "STATE", "BRANCH", "MAIL", "RESTARTS"], rows),
  );
}

export async function handoff(call: Call): Promise<void> {
  const [to = "", ...words] = call.args;
  const message = await handOff(
    await call.workspace(),
    { to, text: words.join(" "), commit: call.option("commit") },
    call.terminal,
  );
  if (call.flag("json")) call.terminal.json(toMail(message));
  call.terminal.done(`Handed off to ${to}.`);
}

export async function log(call: Call): Promise<void> {
  const { terminal } = call;
  for await (const mail of mailLog(await call.project(), call.flag("follow"))) {
    const head = `${terminal.paint("dim", new Date(mail.sentAt).toTimeString().slice(0, 8))} ${terminal.paint("bold", `${mail.from} → ${mail.to}`)}`;
    if (call.flag("json")) terminal.json(mail, true);
    else terminal.print(`${head}\n${indent(mail.text)}`);
  }
}
