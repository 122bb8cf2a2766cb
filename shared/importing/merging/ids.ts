/** Gives each item its wished id if that is free, and otherwise a numbered one, such as `exit-2`. */
export function withUniqueIds<T extends { id: string }>(
  items: T[],
  noun: string,
  existing: readonly { id: string }[],
): T[] {
  const taken = new Set(existing.map(({ id }) => id));
  const wishes = items.map(({ id }) => id.replaceAll(/[\p{Cc}\p{Cf}]/gu, '').slice(0, 100));
  const wished = new Set(wishes);
  const counters = new Map<string, number>();
  return items.map((item, i) => {
    const stem = wishes[i] || noun;
    let id = wishes[i];
    let counter = counters.get(stem) ?? (id ? 1 : 0);
    while (id === '' || taken.has(id) || (id !== wishes[i] && wished.has(id))) id = `${stem}-${++counter}`;
    counters.set(stem, counter);
    taken.add(id);
    return { ...item, id };
  });
}
