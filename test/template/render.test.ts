import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { HerdError } from "../../src/system/errors.ts";
import { callsIn, parseTemplate } from "../../src/template/parse.ts";
import { joinParts, renderParts } from "../../src/template/render.ts";

const scope = {
  fields: { Branch: "feat/x", Index: 3, Empty: "" },
  functions: {
    port: ([name]) => 14000 + String(name).length,
    env: ([name, fallback = ""]) => (name === "SET" ? "9000" : fallback),
  },
};
const render = (source) => joinParts(renderParts(parseTemplate(source, "x.herd"), scope));

test("templates render as Go's do, with arithmetic", () => {
  for (const [source, expected] of [
    ["plain }} text", "plain }} text"],
    ["{{.Branch}} {{ $.Index }}", "feat/x 3"],
    ['{{ port "web" }}', "14003"],
    ['{{ "web" | port }}', "14003"],
    [
      "{{ 8000 + .Index }} {{ 8000+.Index*10 }} {{ (1 + .Index) * 2 }} {{ 7 / 2 }} {{ 7 % 4 }} {{ 5 -1 }} {{ -3 }}",
      "8003 8030 8 3 3 4 -3",
    ],
    ['{{ port "web" + 1 }} {{ env "SET" + .Index }}', "14004 9003"],
    ['{{ env "UNSET" "none" }}', "none"],
    ['{{ $p := port "db" }}{{ $p }}:{{ $p = 1 }}{{ $p }}', "14002:1"],
    ['{{ if eq .Branch "main" }}a{{ else if eq .Index 1 2 3 }}b{{ else }}c{{ end }}', "b"],
    ["{{ if and (gt .Index 0) (not .Empty) }}yes{{ end }}", "yes"],
    ['{{ or .Empty "other" }}', "other"],
    ["{{ with .Branch }}<{{ . }}>{{ end }}{{ with .Empty }}a{{ else }}b{{ end }}", "<feat/x>b"],
    ["{{ $a := 1 }}{{ if true }}{{ $a := 2 }}{{ end }}{{ $a }}", "1"],
    ['{{ printf "%s-%03d %q %x %-3d| 5%%" .Branch .Index "a" 255 1 }}', 'feat/x-003 "a" ff 1  | 5%'],
    ['{{ .Index | printf "db%d" }}', "db3"],
    ["a {{- /* note }} */ -}}\n b{{/* two\nlines */}}", "ab"],
    ["a  {{- 1 -}}  b", "a1b"],
    ['{{ "{{" }} {{ `raw\\n` }} {{ "}}\\t\\u00e9" }}', "{{ raw\\n }}\té"],
  ]) {
    assert.equal(render(source), expected, source);
  }
});

test("a wrong template is named with its line and the cause", () => {
  for (const [source, message] of [
    ["a\nb\n{{ .Brnch }}", /^x\.herd:3: there is no field \.Brnch\. Did you mean "\.Branch"/],
    ['\n{{ prot "web" }}', /^x\.herd:2: there is no function "prot"/],
    ["{{ constructor }}", /no function "constructor"/],
    ["{{ .Index", /never closed/],
    ["{{ if 1 }}\n\n", /^x\.herd:1: this "if" needs an \{\{ end \}\}/],
    ["{{ end }}", /has no "if"/],
    ["{{ range .Index }}{{ end }}", /"range" is not supported/],
    ["{{ 1 / 0 }}", /divide by zero/],
    ["{{ .Branch + 1 }}", /needs whole numbers/],
    ['{{ eq .Index "3" }}', /one type/],
    ["{{ $x }}", /\$x is not set/],
    ["{{ }}", /a value is missing/],
    ["{{ if 1 }}".repeat(60), /limit of 50/],
    [`{{ ${"(".repeat(500)} }}`, /more than 200 parts/],
    [`{{ $a := "xxxxxxxx" }}${"{{ $a = print $a $a }}".repeat(40)}`, /limit of 4 MiB/],
  ]) {
    assert.throws(() => render(source), { message }, source);
  }
});

test("calls are found in branches that would not be taken", () => {
  const template = parseTemplate(
    '{{ if false }}{{ else }}{{ with 1 }}{{ print ("A" | env) }}{{ end }}{{ end }}',
    "x",
  );
  assert.deepEqual(
    callsIn(template).map(({ name }) => name),
    ["print", "env"],
  );
});

test("any source gives a result or an error with a line", () => {
  const piece = fc.constantFrom(
    ...'{{ {{ }} }} {{- -}} if else end with ( ) | := = $a . .Index " "s" ` /* */ + - * / % 1 0 port printf "%d" "%" eq not \\'.split(
      " ",
    ),
    " ",
    "\n",
  );
  const source = fc.oneof(
    fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(" ")),
    fc.array(piece, { maxLength: 8 }).map((pieces) => `{{ ${pieces.join(" ")} }}`),
    fc.string(),
  );
  const isClean = (text) => {
    try {
      return typeof render(text) === "string";
    } catch (error) {
      return error instanceof HerdError && /^x\.herd:\d+: /.test(error.message);
    }
  };
  fc.assert(fc.property(source, isClean), { seed: 1, numRuns: 5000 });
});
