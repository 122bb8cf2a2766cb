const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Deep equality of JSON data, apart from the `ignored` keys. Edits share whatever they leave alone, so this visits little. */
export function sameData(a: unknown, b: unknown, ignored: readonly string[] = []): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const [keys, otherKeys] = [a, b].map((data) => Object.keys(data).filter((key) => !ignored.includes(key)));
  return (
    keys.length === otherKeys.length &&
    keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key], ignored))
  );
}
