import type { DrillResult } from '../../shared/drill/result.ts';
import { counted } from '../../shared/problems/counted.ts';
import type { Pace } from '../../shared/protocol/methods.ts';

export { counted };

const NO_BREAK_SPACE = '\u00a0';

const whole = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
const fine = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 2 });

export const formatWhole = (value: number): string => whole.format(value);

export const formatNumber = (value: number): string => fine.format(value);

const percent = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });

export const formatPercent = (share: number): string => `${percent.format(100 * share)} %`;

const significant = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });

/** Keeps three digits of a figure that may be very small. */
export const formatRate = (value: number): string => significant.format(value);

export const formatArea = (squareMetres: number): string =>
  `${squareMetres < 100 ? formatNumber(squareMetres) : formatWhole(squareMetres)} m²`;

export const countedPeople = (count: number): string => counted(count, 'person', 'people');

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const formatPace = (pace: Pace): string => (pace === 'max' ? 'Max' : `${pace}×`);

/** `3:07`, or `1:03:07` from an hour on. */
export function formatClock(seconds: number): string {
  const total = Math.floor(seconds);
  const twoDigits = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(total / 60);
  return minutes < 60
    ? `${minutes}:${twoDigits(total)}`
    : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}:${twoDigits(total)}`;
}

/** `3 min 7.25 s`. A drill's ticks are whole hundredths, so nothing is rounded away. */
export function formatDuration(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  const minutes = Math.floor(hundredths / 6000);
  const rest = `${formatNumber((hundredths % 6000) / 100)} s`;
  return minutes === 0 ? rest : `${formatWhole(minutes)} min ${rest}`;
}

/** How a drill ended, in plain words. */
export function describeEnding(result: DrillResult): { headline: string; detail: string } {
  const { people, status } = result;
  const time = formatDuration(result.clearanceSeconds ?? result.simulatedSeconds).replaceAll(
    ' ',
    NO_BREAK_SPACE,
  );
  const remaining = countedPeople(people.placed - people.out - people.sheltered - people.staying);
  switch (status) {
    case 'cleared':
      return people.placed === 0
        ? { headline: 'Nobody took part', detail: 'Add a crowd, or give the buildings occupants.' }
        : {
            headline: people.sheltered > 0 ? 'Everyone reached safety' : 'Everyone got out',
            detail: `The site was clear after ${time}.`,
          };
    case 'trapped':
      return {
        headline: 'People are trapped',
        detail: `${countedPeople(people.trapped)} could not reach an open exit, so there is no clearance time.`,
      };
    case 'timeLimit':
      return {
        headline: 'Time ran out',
        detail: `${remaining} had not left at the limit of ${time}, so there is no clearance time.`,
      };
    case 'stopped':
      return {
        headline: 'Stopped early',
        detail: `${remaining} had not left after ${time}, so there is no clearance time.`,
      };
  }
}
