import { table, text } from "../fields.ts";

export const container = table(
  "A container for each workspace.",
  { image: text("The base image.") },
  { guarded: true },
);
