"use strict";
var import_shell = require("../../system/shell.cjs");
var import_fields = require("../fields.cjs");
function variables(doc) {
  return (0, import_fields.map)(doc, (0, import_fields.text)("The value, a template."), {
    guarded: true,
    problem: (values) => {
      const wrong = Object.keys(values).find((name) => !(0, import_shell.isVariableName)(name));
      return wrong === void 0 ? void 0 : `has "${wrong}", but a variable's name is letters, digits and _`;
    }
  });
}
function mayLeaveRepository(path) {
  return /(^|:)\s*[/~]|\.\.|\{/.test(path);
}
function roleProblem(role) {
  if (role === "user") return 'cannot be "user", which is the address of the person';
  return /^[^:\p{Cc}]{1,60}$/u.test(role) ? void 0 : 'must be 1 to 60 characters on one line, without ":"';
}
function doubledProblem(names) {
  const doubled = names.find((name, at) => names.indexOf(name) < at);
  return doubled === void 0 ? void 0 : `has "${doubled}" twice. Give each its own name`;
}
function portRange(doc) {
  const range = (0, import_fields.list)(doc, (0, import_fields.integer)("A port.", 1, 65535), {
    problem: ([low = 1, high = 0, extra]) => low <= high && !extra ? void 0 : "must be [low, high], as in [10000, 32767]"
  });
  return { ...range, fallback: void 0 };
}
module.exports = {
  doubledProblem: doubledProblem,
  mayLeaveRepository: mayLeaveRepository,
  portRange: portRange,
  roleProblem: roleProblem,
  variables: variables
};
