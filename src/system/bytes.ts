// A file's name or contents need not be UTF-8, and would not survive being decoded as such. As Latin-1 they do.

/** One character to a byte. */
export type ByteText = string;

export function asBytes(text: string): ByteText {
  return Buffer.from(text).toString("latin1");
}

export function bytesOf(bytes: ByteText): Buffer {
  return Buffer.from(bytes, "latin1");
}

export function textOf(bytes: ByteText): string {
  return bytesOf(bytes).toString();
}
