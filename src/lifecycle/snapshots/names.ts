import { asBytes, type ByteText, bytesOf } from "../../system/bytes.ts";

/** A path inside a worktree. */
export type Name = ByteText;

const ASCII = /^[\0-\x7f]*$/;

export function pathOf(root: string, name: Name): string | Buffer {
  return ASCII.test(name) ? `${root}/${name}` : bytesOf(`${asBytes(root)}/${name}`);
}

export function parentOf(name: Name): Name {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
