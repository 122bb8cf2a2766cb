/** Hands out names that differ even to a reader, or a disk, that ignores case. */
export class Names {
  private readonly counts = new Map<string, number>();

  take(wish: string): string {
    const key = wish.toLowerCase();
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    return count === 1 ? wish : this.take(`${wish}-${count}`);
  }
}

/** Letters, digits, hyphens and underscores: what is safe as a file's or a block's name. */
export const plainName = (text: string, longest = 40): string =>
  text.replaceAll(/[^\w-]+/g, '_').slice(0, longest) || 'unnamed';

/** JSON on one line of ASCII, so that it can stand in a comment. */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replaceAll(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Gives what it made before for the same key. */
export function remembering<Thing extends { key: string }, Made>(
  make: (thing: Thing) => Made,
): (thing: Thing) => Made {
  const made = new Map<string, Made>();
  return (thing) => {
    const result = made.get(thing.key) ?? make(thing);
    made.set(thing.key, result);
    return result;
  };
}
