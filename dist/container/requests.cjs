"use strict";
var import_errors = require("../system/errors.cjs");
const MAX_REQUEST_BYTES = 2 * 1024 * 1024;
const ALLOWED = {
  send: ["--all", "--wait", "--timeout="],
  ask: ["--all", "--timeout="],
  inbox: ["--all"],
  wait: ["--state=", "--timeout="],
  ls: [],
  "task done": [],
  "team handoff": ["--commit="]
};
const STATES = ["working", "waiting", "idle"];
function herdArguments(given) {
  const command = Object.keys(ALLOWED).find(
    (name) => name.split(" ").every((word, at) => given[at] === word)
  );
  if (!command) {
    throw new import_errors.HerdError(
      "refused",
      `Inside a container, herd has only these commands: ${Object.keys(ALLOWED).join(", ")}.
Run any other on the host.`
    );
  }
  const verbs = command.split(" ");
  const words = given.slice(verbs.length);
  const allowed = [...ALLOWED[command] ?? [], "--json", "--help"];
  const flags = [];
  const positional = [];
  for (let word = words.shift(); word !== void 0; word = words.shift()) {
    const flag = /^--?[A-Za-z][\w-]*(=|$)/.exec(word)?.[0];
    if (word === "--") positional.push(...words.splice(0));
    else if (!flag) positional.push(word);
    else if (allowed.includes(flag)) flags.push(word);
    else if (allowed.includes(`${flag}=`)) flags.push(`${flag}=${words.shift() ?? ""}`);
    else {
      throw new import_errors.HerdError(
        "refused",
        `Inside a container, "${command}" has no flag ${flag.replace("=", "")}.
Put "--" before text that starts with a dash.`
      );
    }
  }
  return [...verbs, ...flags, "--", ...positional];
}
function parseRequest(bytes) {
  if (bytes.length > MAX_REQUEST_BYTES)
    throw new import_errors.HerdError("usage", "The request is larger than the limit of 2 MiB.\nMake the text shorter.");
  let at = 0;
  const next = () => {
    const [start, end] = [at, bytes.indexOf(0, at)];
    if (end < 0) throw new import_errors.HerdError("usage", "The request is cut short.\nRun the command again.");
    at = end + 1;
    return bytes.toString("utf8", start, end);
  };
  const count = Number(next());
  if (!Number.isInteger(count) || count < 1 || count > 1e4)
    throw new import_errors.HerdError("usage", "A request must have 1 to 10,000 words.\nPut the text in quotes.");
  const [program, ...words] = Array.from({ length: count }, next);
  const input = bytes.subarray(at);
  if (program === "herd") return { program, args: herdArguments(words), input };
  if (program === "herd-state" && words.length === 1 && STATES.includes(words[0] ?? ""))
    return { program, args: words, input };
  throw new import_errors.HerdError("usage", `usage: herd-state ${STATES.join("|")}`);
}
module.exports = {
  MAX_REQUEST_BYTES: MAX_REQUEST_BYTES,
  parseRequest: parseRequest
};
