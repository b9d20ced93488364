// A file's name need not be UTF-8, and would not survive being decoded as such.

/** A path inside a worktree, one character to a byte. */
export type Name = string;

const ASCII = /^[\0-\x7f]*$/;

export function nameOf(text: string): Name {
  return Buffer.from(text).toString("latin1");
}

export function bytesOf(name: Name): Buffer {
  return Buffer.from(name, "latin1");
}

export function textOf(name: Name): string {
  return bytesOf(name).toString();
}

export function pathOf(root: string, name: Name): string | Buffer {
  return ASCII.test(name) ? `${root}/${name}` : bytesOf(`${nameOf(root)}/${name}`);
}

export function parentOf(name: Name): Name {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
