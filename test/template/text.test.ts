import assert from "node:assert/strict";
import { test } from "node:test";
import { parseTemplate } from "../../src/template/parse.ts";
import { joinParts, renderParts } from "../../src/template/render.ts";
import { TEXT_FUNCTIONS } from "../../src/template/text.ts";

const render = (action) =>
  joinParts(
    renderParts(parseTemplate(`{{ ${action} }}`, "t"), {
      fields: { Branch: "feat/é.x-1/y" },
      functions: TEXT_FUNCTIONS,
    }),
  );

test("functions that reshape a name", () => {
  assert.equal(render('.Branch | replace "/" "$&"'), "feat$&é.x-1$&y");
  assert.equal(render('.Branch | trimPrefix "feat/"'), "é.x-1/y");
  assert.equal(render('.Branch | trimPrefix "x"'), "feat/é.x-1/y");
  assert.equal(render("base .Branch"), "y");
  assert.equal(render('.Branch | sanitize "A-Za-z0-9-" "_"'), "feat_x-1_y");
  assert.throws(() => render('replace "a" .Branch'), /t:1: "replace" is used as in/);
});
