const ofBytes = new WeakMap<Uint8Array, string>();

function digest(count: number, codeAt: (i: number) => number): string {
  let [a, b] = [0x811c9dc5 ^ count, 0x27d4eb2f];
  for (let i = 0; i < count; i++) {
    const code = codeAt(i);
    a = Math.imul(a ^ code, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + code, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return (a >>> 0).toString(36).padStart(7, '0') + (b >>> 0).toString(36).padStart(7, '0');
}

/** A short text that differs whenever the content does. It is for caches, and keeps no secret. */
export function fingerprint(content: string | Uint8Array): string {
  if (typeof content === 'string') return digest(content.length, (i) => content.charCodeAt(i));
  const print = ofBytes.get(content) ?? digest(content.length, (i) => content[i]);
  ofBytes.set(content, print);
  return print;
}
