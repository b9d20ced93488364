export function main(_argv: readonly string[]): void {}
