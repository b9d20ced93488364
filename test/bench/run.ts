// `npm run bench [name…]` runs each *.bench.ts here, whose default export measures and prints.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { misses } from "./measure.ts";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname).filter(
  (file) =>
    file.endsWith(".bench.ts") && (wanted.length === 0 || wanted.includes(file.replace(".bench.ts", ""))),
);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const file of files.sort()) {
  console.log(`\n${file.replace(".bench.ts", "")}`);
  await (await import(`./${file}`)).default();
}
if (misses.length > 0) console.log(`\nMissed: ${misses.join("; ")}`);
process.exitCode = misses.length > 0 ? 1 : 0;
