import { readFileSync, type Stats } from "node:fs";

/** A larger file is not worth reading just to learn that git has it. */
const MAX_HASHED_BYTES = 32 * 2 ** 20;

/** Whether a file holds exactly a blob's bytes, with no filter or change of line ends in between. */
export async function holdsBlob(path: string | Buffer, stats: Stats, blob: string): Promise<boolean> {
  if (!stats.isFile() || stats.size > MAX_HASHED_BYTES) return false;
  const { createHash } = await import("node:crypto");
  const contents = readFileSync(path);
  const hash = createHash(blob.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${contents.length}\0`).update(contents).digest("hex") === blob;
}
