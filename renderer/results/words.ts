// How the Results workspace writes its figures.
import type { Difference } from '../../shared/analysis/compare.ts';
import { overridesOf } from '../../shared/recording/inputs.ts';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import type { StudioState } from '../store/state.ts';
import { titleOf } from '../store/subjects.ts';
import { formatRate, formatWhole } from '../text/format.ts';

const withTenths = new Intl.NumberFormat('en-GB', { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const tenths = (value: number): string => withTenths.format(value);

/** Frames are 0.4 s apart, so more digits would be false. */
export const roughSeconds = (seconds: number): string =>
  `${seconds < 100 ? tenths(seconds) : formatWhole(seconds)} s`;

export const formatBytes = (bytes: number): string =>
  bytes < 1e6 ? `${formatWhole(Math.ceil(bytes / 1e3))} kB` : `${formatRate(bytes / 1e6)} MB`;

const moment = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});

export const formatMoment = (iso: string): string => moment.format(new Date(iso));

const AMOUNTS: Record<Difference['unit'], (value: number) => string> = {
  s: roughSeconds,
  people: formatWhole,
  'people/s': (value) => `${value.toFixed(2)} /s`,
  'people/m²': (value) => `${tenths(value)} /m²`,
  'person-s': (value) => `${formatWhole(value)} s`,
};

export const amount = (value: number | null, unit: Difference['unit']): string =>
  value === null ? '–' : AMOUNTS[unit](value);

export function change({ difference, unit }: Pick<Difference, 'difference' | 'unit'>): string {
  if (difference === null) return '–';
  const size = amount(Math.abs(difference), unit);
  return size === amount(0, unit) ? 'same' : `${difference > 0 ? '+' : '−'}${size}`;
}

/** Its scenario as that is called now, and whatever overrode it. */
export function recordingTitle(
  state: Pick<StudioState, 'history'>,
  { scenario: id, title, options, measured }: StoredRecording,
): string {
  const scenario = state.history.present.scenarios.find((other) => other.id === id);
  if (!scenario || measured) return title;
  const overrides = Object.entries(overridesOf(options, scenario)).map(
    ([name, value]) => `${name} ${String(value)}`,
  );
  return [titleOf(scenario), ...overrides].join(', ');
}
