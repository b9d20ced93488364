import type { Field } from "../src/config/fields.ts";

function keywords({ shape }: Field<unknown>, key: string): object {
  if (shape.type === "string") return shape.choices ? { enum: shape.choices } : { type: "string" };
  if (shape.type === "integer") return { type: "integer", minimum: shape.min, maximum: shape.max };
  if (shape.type === "boolean") return { type: "boolean" };
  if (shape.type === "list")
    return { type: shape.orSingle ? ["string", "array"] : "array", items: describe(shape.item, "") };
  if (shape.type === "map") {
    // As in config/check.ts: a variable may be written without quotes.
    const item = key === "env" ? { type: ["string", "number", "boolean"] } : describe(shape.item, "");
    return { type: "object", additionalProperties: item };
  }
  const fields = Object.entries(shape.fields);
  const required = fields.filter(([, field]) => field.required).map(([name]) => name);
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(([name, field]) => [name, describe(field, name)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
  };
}

function describe(field: Field<unknown>, key: string): object {
  return { description: field.doc, ...keywords(field, key), default: field.fallback };
}

export function jsonSchema(root: Field<unknown>): string {
  return `${JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", ...describe(root, "") }, null, 1)}\n`;
}
