// Loaded into herd by `node --require`. It counts the steps by which herd changes anything, and lets a fault
// happen just before one of them. See faults.ts.
const childProcess = require("node:child_process");
const fs = require("node:fs");

const { at, only, skip, command, code, report } = JSON.parse(process.env.FAULT);
// The programs that herd starts, other herds among them, are left in peace.
delete process.env.FAULT;

let counted = 0;
let isInside = false;

function step(name) {
  if (!new RegExp(only).test(name) || new RegExp(skip).test(name) || ++counted !== at) return;
  fs.writeFileSync(report, name);
  if (code) throw Object.assign(new Error(`${code}: ${name}`), { code });
  childProcess.execFileSync("/bin/sh", ["-c", command], { cwd: "/", stdio: "ignore" });
}

/** Node's calls use each other, and only the outermost is a step. */
function watch(module, method, call) {
  const real = module[method];
  module[method] = (...args) => {
    if (isInside) return real(...args);
    isInside = true;
    try {
      return call(() => real(...args), ...args);
    } finally {
      isInside = false;
    }
  };
}

const exists = (path) => fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
const CHANGES = {
  writeFile: (path) => path,
  appendFile: (path) => path,
  copyFile: (_, to) => to,
  rename: (from, to) => exists(from) && to,
  symlink: (_, path) => path,
  mkdir: (path) => !exists(path) && path,
  unlink: (path) => exists(path) && path,
  rm: (path) => exists(path) && path,
  rmdir: (path) => path,
};
for (const [verb, changed] of Object.entries(CHANGES))
  watch(fs, `${verb}Sync`, (proceed, ...args) => {
    const path = changed(...args);
    if (path) step(`${verb} ${path}`);
    return proceed();
  });

watch(childProcess, "spawn", (proceed, program, args) => {
  const line = [program, ...args].join(" ");
  step(`run ${line}`);
  const child = proceed();
  // A program outlives a herd that is killed now.
  step(`started ${line}`);
  return child;
});
