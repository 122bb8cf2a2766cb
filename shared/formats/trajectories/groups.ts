// Who walks together, from a list with the ids of one group on each line.
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import { decodeText } from '../text/decode.ts';
import { listed, quoted } from '../text/wording.ts';
import { trackError, trackWarning } from './problems.ts';
import type { Tracks } from './tracks.ts';

/** Groups that share somebody become one. */
function merged(groups: number[][]): number[][] {
  const groupOf = new Map<number, Set<number>>();
  for (const ids of groups) {
    const all = new Set(ids.flatMap((id) => [id, ...(groupOf.get(id) ?? [])]));
    for (const id of all) groupOf.set(id, all);
  }
  return Array.from(new Set(groupOf.values()), (all) => [...all].sort((a, b) => a - b));
}

/** A line with one number is no group: some lists begin with how many there are. */
export function withGroups(tracks: Tracks, file: string, bytes: Uint8Array): Outcome<Tracks> {
  const lines: number[][] = [];
  for (const [index, line] of decodeText(bytes).split('\n').entries()) {
    const cells = line
      .replace(/#.*/, '')
      .split(/[\s,;"]+/)
      .filter(Boolean);
    const odd = cells.find((cell) => !Number.isSafeInteger(Number(cell)));
    if (odd !== undefined) {
      const message = `Line ${index + 1} of ${file} holds ${quoted(odd)}, which is not an id.`;
      return fail([
        trackError(file, 'badGroups', message, 'List the ids of one group on each line.', index + 1),
      ]);
    }
    if (cells.length > 1) lines.push(cells.map(Number));
  }
  const known = new Set(tracks.ids);
  const strangers = [...new Set(lines.flat())].filter((id) => !known.has(id));
  const groups = merged(lines.map((ids) => ids.filter((id) => known.has(id)))).filter(
    (ids) => ids.length > 1,
  );
  const message = `${file} names people who have no track: ${listed(strangers.map(String))}.`;
  return succeed(
    { ...tracks, measurements: { ...tracks.measurements, groups } },
    strangers.length > 0
      ? [trackWarning(file, 'unknownInGroups', message, 'Check that the list belongs to these tracks.')]
      : [],
  );
}
