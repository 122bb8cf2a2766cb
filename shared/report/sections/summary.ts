import { CRITICAL_DENSITY } from '../../analysis/analysis.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import type { Group } from '../../study/study.ts';
import { assumedExits } from '../assumed-exits.ts';
import { closuresOf } from '../closures.ts';
import { headline } from '../headlines.ts';
import { alarming, list } from '../parts.ts';
import { clearedAlways, isCalibrated, type Report } from '../report.ts';
import { counted, minutes, people, seconds, titleOf } from '../words.ts';
import { placeTitle, setOffAtOnce } from './people.ts';

/** More would push the rest off the first page. */
const MOST_CLOSURES = 4;

export const mostLeft = ({ runs }: Pick<Group, 'runs'>): number =>
  runs.reduce((most, { left }) => Math.max(most, left), 0);

export const exitTitle = ({ site }: Report, id: string): string =>
  titleOf(site.exits.find((exit) => exit.id === id) ?? { id });

function verdict(report: Report): Markup {
  const { result, study } = report;
  const { placed, trapped, inside, staying } = result.people;
  const box = (kind: string, title: Part, text: Part): Markup =>
    markup`<div class="verdict ${kind}"><strong>${title}</strong><p>${text}</p></div>`;
  if (placed === 0)
    return box(
      'bad',
      'Nobody took part.',
      'The scenario has no people, so this report shows nothing about the site.',
    );
  if (study && !clearedAlways(report)) {
    return box(
      'bad',
      markup`${headline(report, 'notCleared')} of ${counted(study.runs.length, 'run')} did not clear.`,
      `Up to ${people(mostLeft(study))} did not reach safety. No mean or percentile is given, as leaving those runs out would flatter the rest.`,
    );
  }
  if (!clearedAlways(report)) {
    const left =
      result.status === 'trapped'
        ? `${people(trapped)} could not reach an open exit`
        : `${people(trapped + inside - staying)} had not left at the limit of ${minutes(result.simulatedSeconds)}`;
    return box(
      'bad',
      'The site did not clear.',
      `${left}, so there is no clearance time. This is one run, and one run has no spread.`,
    );
  }
  return study
    ? box(
        'good',
        `The site cleared in all ${counted(study.runs.length, 'run')}.`,
        `They took from ${seconds(study.clearance.min)} to ${seconds(study.clearance.max)}. Runs differ only in their seed, which draws people’s places, speeds and delays.`,
      )
    : box(
        'plain',
        'The site cleared in the one run that was made.',
        'One run has no spread: another seed would give another time, and this report cannot say by how much.',
      );
}

function closureNote(report: Report): Part {
  const closures = report.study?.closures ?? [];
  const [worst] = closures;
  if (closures.length === 0) return undefined;
  const failing = closures.filter(({ notCleared }) => notCleared > 0).length;
  const lead = `The worst exit to lose is “${exitTitle(report, worst.exit)}”`;
  return failing > 0
    ? alarming(
        `${lead}: up to ${people(mostLeft(worst))} then did not get out. ${failing} of ${counted(closures.length, 'closure')} left people behind.`,
      )
    : `${lead}: the mean is then ${seconds(worst.mean)}.`;
}

function eventsNote(report: Report): Part {
  const closures = [...closuresOf(report.scenario)];
  if (closures.length === 0) return undefined;
  return closures.length > MOST_CLOSURES
    ? markup`${counted(closures.length, 'place')} are closed for all or part of the time: see <a href="#assumptions">the events</a>.`
    : `In this scenario, ${closures.map(([id, when]) => `“${placeTitle(report, id)}” is ${when}`).join('; ')}.`;
}

function assumedExitsNote({ work, site }: Report): Part {
  const { length } = assumedExits(work.project);
  return (
    length > 0 &&
    `The imported plan had no exits, and its edge is taken to be open at ${length} of ${counted(site.exits.length, 'exit')}. If it is fenced there, the times are too short.`
  );
}

export function summary(report: Report): Markup {
  const { result, study, hand, analysis, warnings, scenario } = report;
  const tile = (label: string, name: string, note: Part): Markup =>
    markup`<div><span>${label}</span><b>${headline(report, name)}</b><span>${note}</span></div>`;
  const inMinutes = (value: number | null): string =>
    value === null ? 'did not clear' : value < 60 ? '' : minutes(value);
  const { critical, peak } = analysis.crowding;
  const [worstPlace] = analysis.congested;
  const failedValues = study?.sweep?.values.filter(({ notCleared }) => notCleared > 0) ?? [];
  const simulated = study ? study.clearance.mean : result.clearanceSeconds;
  const begins = scenario.dailyLife ? (result.alarmSeconds ?? 0) : 0;
  return markup`${verdict(report)}
<div class="tiles">${[
    tile(
      'People',
      'people',
      markup`${headline(report, 'runs')} ${study ? 'runs' : 'run'}, ${headline(report, 'preset')} preset`,
    ),
    study
      ? [
          tile('Mean clearance time', 'mean', inMinutes(study.clearance.mean)),
          tile('95th percentile', 'p95', inMinutes(study.clearance.p95)),
        ]
      : tile('Clearance time', 'clearance', inMinutes(result.clearanceSeconds)),
    tile(
      'Hand calculation',
      'handCalculation',
      hand.known ? markup`at ${headline(report, 'rate')} per m and min` : 'cannot be worked out',
    ),
  ]}</div>
${list([
  eventsNote(report),
  !isCalibrated(scenario) &&
    alarming(
      'This drill does not use the usual walker and router with their own parameters. What this report says of the preset’s flows and of agreement with the laboratory was measured with those, and may not hold.',
    ),
  result.preset === 'measured' &&
    'The measured preset matches fit, willing people in the laboratory. The design preset, which keeps within regulations’ flows, would take longer.',
  assumedExitsNote(report),
  setOffAtOnce(report) &&
    'Nobody has a delay before moving, so the times allow nothing for noticing the alarm and deciding to leave.',
  hand.known &&
    simulated !== null &&
    simulated - begins < hand.seconds &&
    alarming(
      'The simulation is quicker than the hand calculation: its people pass the limiting widths faster than the rate allows, or use a way that closes later.',
    ),
  begins > 0 &&
    `Simulated times include ${seconds(begins)} of daily life before the alarm. The hand calculation counts from the alarm.`,
  hand.known &&
    'The hand calculation is the time to pass the limiting widths. It has no walking and no delays in it.',
  closureNote(report),
  failedValues.length > 0 &&
    alarming(
      `With ${study?.sweep?.parameter} at ${failedValues.map(({ value }) => value).join(', ')}, not every run cleared.`,
    ),
  peak &&
    markup`In the run with seed ${result.seed}, density peaked at ${headline(report, 'peakDensity')} persons/m², and ${critical.people > 0 ? `${people(critical.people)} stood above ${CRITICAL_DENSITY} persons/m², for up to ${seconds(critical.longestSeconds)}` : `nobody stood above ${CRITICAL_DENSITY}`}.${worstPlace?.near && ` Congestion was worst at “${worstPlace.near.title}”.`}`,
  result.people.staying > 0 &&
    `The time does not count ${people(result.people.staying)} who are meant to stay.`,
  warnings.length > 0 &&
    markup`Read the <a href="#warnings">${counted(warnings.length, 'warning')}</a> before relying on these figures.`,
  markup`These figures come from a model, within <a href="#limits">its limits</a>. They are not a judgement that the site is safe.`,
])}`;
}
