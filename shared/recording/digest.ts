// Tells whether data have changed. It guards against accident, not against forgery.

/** 64 bits, in two lanes that are mixed as in MurmurHash. */
function hash(length: number, unitAt: (index: number) => number): string {
  let [a, b] = [0x9e3779b9 ^ length, 0x7f4a7c15];
  for (let i = 0; i < length; i++) {
    const unit = unitAt(i);
    a = Math.imul(a ^ unit, 0xcc9e2d51);
    a ^= a >>> 15;
    b = Math.imul(b ^ unit, 0x1b873593);
    b = (b ^ (b >>> 13)) + a;
  }
  const hex = (lane: number): string =>
    (Math.imul(lane ^ (lane >>> 16), 0x85ebca6b) >>> 0).toString(16).padStart(8, '0');
  return hex(a) + hex(b);
}

const hashText = (text: string): string => hash(text.length, (i) => text.charCodeAt(i));

/** Makes a digest of JSON data and bytes, in which the order of keys and the `ignored` fields count for nothing. */
export function createDigest(ignored: (key: string, holder: object) => boolean): (value: unknown) => string {
  // Edits share whatever they leave alone, and neither frozen data nor a file's bytes ever change.
  const known = new WeakMap<object, string>();

  function digestOf(value: object): string {
    if (value instanceof Uint8Array) return hash(value.length, (i) => value[i]);
    if (Array.isArray(value)) return hashText(`[${value.map(spell).join()}`);
    const fields = Object.entries(value).filter(
      ([key, field]) => field !== undefined && !ignored(key, value),
    );
    return hashText(
      `{${fields
        .map(([key, field]) => `${JSON.stringify(key)}:${spell(field)}`)
        .sort()
        .join()}`,
    );
  }

  function spell(value: unknown): string {
    const isPoint = Array.isArray(value) && value.every((item) => typeof item === 'number');
    if (typeof value !== 'object' || value === null || isPoint) return JSON.stringify(value) ?? 'null';
    const digest = known.get(value) ?? digestOf(value);
    if (value instanceof Uint8Array || Object.isFrozen(value)) known.set(value, digest);
    return digest;
  }
  return spell;
}
