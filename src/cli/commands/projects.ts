import { makeBare } from "../../projects/bare.ts";
import { cloneProject } from "../../projects/clone.ts";
import { initProject } from "../../projects/init.ts";
import { listProjects } from "../../projects/list.ts";
import { expandPath, shortPath } from "../../system/paths.ts";
import { currentFolder } from "../../system/repository.ts";
import type { Project } from "../../workspace/project.ts";
import type { Call } from "../call.ts";
import { table } from "../present.ts";

const describe = ({ name, folder, root }: Project): object => ({ name, path: folder, root });

export async function init(call: Call): Promise<void> {
  const { terminal } = call;
  const named = call.option("project") === undefined ? "." : (await call.project()).folder;
  const folder = expandPath(call.args[0] ?? named, currentFolder());
  if (call.flag("bare")) {
    const project = await makeBare(folder, { main: call.option("main") }, terminal);
    await call.report(describe(project), () => "");
    return terminal.done(
      `${shortPath(project.folder)} has the .bare layout. Its main checkout is ${shortPath(project.root)}`,
    );
  }
  const { project, file, text } = await initProject(folder, call.option("main"), terminal);
  await call.report({ ...describe(project), file, written: text !== null }, () => text?.trimEnd() ?? "");
  terminal.done(
    text === null
      ? `${shortPath(file)} is there already, and was left as it is.`
      : `\nWrote ${shortPath(file)}. "herd new <branch>" makes a workspace with it.`,
  );
}

export async function clone(call: Call): Promise<void> {
  const [source = "", given] = call.args;
  const folder = given === undefined ? undefined : expandPath(given, currentFolder());
  const { project, cloned } = await cloneProject(source, { folder, bare: call.flag("bare") }, call.terminal);
  await call.report({ ...describe(project), cloned }, () => project.root);
  call.terminal.done(cloned ? `Cloned ${project.name}.` : `${project.name} is cloned already.`);
}

export async function list(call: Call): Promise<void> {
  const { terminal } = call;
  const projects = (await listProjects()).map(({ project, ...rest }) => ({
    ...rest,
    cloned: project !== undefined,
  }));
  const rows = projects.map(({ name, source, path, cloned }) => [
    terminal.paint("bold", name),
    source,
    [path && shortPath(path), !cloned && terminal.paint("yellow", "(not cloned)")].filter(Boolean).join(" "),
  ]);
  await call.report(projects, () =>
    rows.length > 0 ? table(terminal, ["PROJECT", "SOURCE", "PATH"], rows) : "",
  );
  if (rows.length === 0)
    terminal.done(
      'There are no projects yet. "herd clone <url>" fetches one, and "herd new" in any repository adds it.',
    );
}
