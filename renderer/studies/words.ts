import type { StoredStudy } from '../../shared/study/stored.ts';
import { formatMoment } from '../results/words.ts';
import { counted } from '../text/format.ts';
import type { Reading } from '../text/quantity.ts';

export const studyTitle = ({ study: { runs, closures, sweep }, madeAt }: StoredStudy): string =>
  [counted(runs.length, 'run'), closures && 'closures', sweep && 'sweep', formatMoment(madeAt)]
    .filter(Boolean)
    .join(', ');

const MOST_VALUES = 200;

/** A comma needs a space after it, as `1,5` and `1,000` could each be one number or two. */
export function readValues(text: string): Reading<number[]> {
  const parts = text.trim().split(/\s*;\s*|\s*,\s+|\s+/);
  return parts.every((part) => /^\d*\.?\d+$/.test(part)) && parts.length <= MOST_VALUES
    ? { value: parts.map(Number) }
    : { complaint: `Give up to ${MOST_VALUES} numbers with spaces between them, such as 1 1.5 2.` };
}
