// Counter-based random numbers: a draw depends on its key alone, never on what was drawn before.

function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

/** Derives a 32-bit key from a key and a 32-bit whole number. */
export const subkey = (key: number, part: number): number =>
  scramble((scramble((key + 0x6d2b79f5) | 0) + Math.imul(part + 1, 0x9e3779b9)) | 0);

/** The key for one purpose under a seed, which may be any safe whole number. */
export function keyOf(seed: number, purpose: string): number {
  let key = subkey(seed | 0, Math.floor(seed / 0x100000000));
  for (let i = 0; i < purpose.length; i++) key = subkey(key, purpose.charCodeAt(i));
  return key;
}

/** Draw number `counter` under `key`: uniform, above 0 and below 1. */
export const uniform = (key: number, counter: number): number =>
  ((subkey(key, counter) >>> 0) + 0.5) / 0x100000000;

/** Successive draws under one key, for code that runs in a fixed order. */
export function sequence(key: number): () => number {
  let counter = 0;
  return () => uniform(key, counter++);
}

/** Puts the items in a random order, in place. */
export function shuffle(items: unknown[], random: () => number): void {
  for (let i = items.length - 1; i > 0; i--) {
    const pick = Math.floor(random() * (i + 1));
    [items[i], items[pick]] = [items[pick], items[i]];
  }
}
