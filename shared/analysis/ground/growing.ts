/** `array` if it is long enough; otherwise a longer copy, padded with zeros. */
export function withRoom<T extends Float32Array | Int32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.ceil(1.5 * length));
  longer.set(array);
  return longer;
}
