export const byId = <T>(
  items: readonly { id: string }[],
  valueOf: (number: number) => T,
): Record<string, T> => Object.fromEntries(items.map(({ id }, number) => [id, valueOf(number)]));
