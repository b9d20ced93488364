export type PortRange = readonly [low: number, high: number];

export function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

/** Every port in the range, in the order that they are tried: the first choice, then upwards and round. */
export function* candidatePorts(
  project: string,
  branch: string,
  name: string,
  [low, high]: PortRange,
): Generator<number> {
  const size = high - low + 1;
  const first = fnv1a(`${project}\0${branch}\0${name}\0`) % size;
  for (let step = 0; step < size; step++) yield low + ((first + step) % size);
}

export function portVariable(name: string): string {
  return `HERD_PORT_${name.toUpperCase().replace(/[^A-Z0-9]/g, "_")}`;
}
