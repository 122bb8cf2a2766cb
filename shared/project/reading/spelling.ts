/** Letters added, dropped, changed or swapped with a neighbour. */
function slipsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const bare = (word: string): string => word.toLowerCase().replaceAll(/[\s_-]/g, '');

/** The known word that `word` is most likely a slip for, if any. Case and separators do not count. */
export function likelyMeant(word: string, known: Iterable<string>): string | undefined {
  const typed = bare(word);
  let best: string | undefined;
  let fewest = typed.length >= 8 ? 3 : typed.length >= 3 ? 2 : 1;
  for (const candidate of known) {
    const meant = bare(candidate);
    if (Math.abs(meant.length - typed.length) >= fewest || meant.length > 100) continue;
    const slips = slipsBetween(typed, meant);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
