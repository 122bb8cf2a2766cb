// Any walker against measured tracks.
import { WALKERS } from '../../crowd/walkers.ts';
import type { Measurements } from '../../formats/trajectories/tracks.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import type { OnProgress } from '../../problems/progress.ts';
import { fileKey } from '../../project/files.ts';
import { walkerFileOf } from '../../project/walker-files.ts';
import { readKnowledge } from '../steering/knowledge.ts';
import { digestOf, type NamedTracks } from '../steering/learn.ts';
import { isTelling, walksOf, type Walks } from '../steering/walks.ts';
import { errorsOf, missesOf, straightOn, type Errors, type Misses } from './errors.ts';
import { Stage, type Candidate } from './stage.ts';

export interface Scores {
  /** The least entropy first. `file` is what the walker learned from, if not from its built-in data. */
  walkers: (Errors & { walker: string; file: string | null })[];
  /** Of people who merely keep their velocity. */
  straightOn: Errors;
}

interface ScoreOptions {
  /** All, if left out. */
  walkers?: readonly string[];
  /** m/s for everybody, in place of what each one's track shows. */
  freeSpeed?: number;
}

/** Such as "learned (square.mkb)". Every walker's built-in data is synthetic. */
function labelOf({ walker, file }: Scores['walkers'][number]): string {
  if (!WALKERS.find(({ name }) => name === walker)?.file) return walker;
  return `${walker} (${file?.replace(/^.*[/\\]/, '') ?? 'synthetic'})`;
}

export const scoreRows = ({ walkers, straightOn }: Scores): [title: string, errors: Errors][] => [
  ...walkers.map((row): [string, Errors] => [labelOf(row), row]),
  ['Straight on', straightOn],
];

const countTelling = (tracks: Walks): number =>
  tracks.moments.reduce((sum, moment) => sum + moment.filter((one) => isTelling(tracks, one)).length, 0);

export function scorableWalks(
  { name, measurements }: NamedTracks,
  freeSpeed?: number,
): Outcome<Walks & { steps: number }> {
  const tracks = walksOf(measurements, freeSpeed);
  const steps = countTelling(tracks);
  if (steps > 0) return succeed({ ...tracks, steps });
  const message = `Nobody in ${name} walks for a metre and a second, so there is nothing to score.`;
  const remedy = 'Check the unit and the frame rate, or use longer tracks.';
  return fail([error({ code: 'score.nothing', subject: name, message, remedy })]);
}

export function tryWalker(
  candidate: Candidate,
  tracks: Walks,
  every = 1,
  onShare?: (share: number) => void,
): Outcome<Misses[]> {
  const stage = Stage.open(candidate, tracks);
  if (!stage.ok) return stage;
  try {
    return succeed(missesOf(stage.value, tracks, every, onShare));
  } finally {
    stage.value.close();
  }
}

/** A few positions inside a wall are the tracker's doing. Many mean that the tracks belong elsewhere. */
export function offGround(name: string, scored: number, steps: number): Problem[] {
  if (scored >= 0.99 * steps) return [];
  const message = `${Math.round(100 * (1 - scored / steps))} % of the steps in ${name} are off the site’s walkable ground.`;
  const remedy = 'Check that the tracks are in the site’s coordinates, or score them without a site.';
  return [
    (2 * scored < steps ? error : warning)({ code: 'score.offGround', subject: name, message, remedy }),
  ];
}

/** A knowledge base would look better on its own tracks than it is. */
export function knownAlready({ work, scenario }: Candidate, measurements: Measurements): Problem[] {
  const file = scenario.walker === 'learned' ? walkerFileOf(scenario, 'learned') : undefined;
  const bytes = file === undefined ? undefined : work.files.get(fileKey(file));
  if (file === undefined || !bytes) return [];
  const read = readKnowledge(bytes, file);
  if (!read.ok || !read.value.sources.some(({ digest }) => digest === digestOf(measurements))) return [];
  const message = `${file} was learned from these very tracks, so the errors of "learned" on them are too low.`;
  return [warning({ code: 'score.seenBefore', subject: file, message, remedy: 'Score it on other tracks.' })];
}

export function score(
  source: NamedTracks,
  given: Candidate,
  { walkers = WALKERS.map(({ name }) => name), freeSpeed }: ScoreOptions,
  onProgress?: OnProgress,
): Outcome<Scores> {
  const { scenario } = given;
  const tracks = scorableWalks(source, freeSpeed);
  if (!tracks.ok) return tracks;
  const rows: Scores['walkers'] = [];
  const problems: Problem[] = [];
  for (const [done, walker] of walkers.entries()) {
    const candidate = { ...given, scenario: { ...scenario, walker } };
    const misses = tryWalker(candidate, tracks.value, 1, (share) =>
      onProgress?.({ stage: `Scoring ${walker}`, fraction: (done + share) / walkers.length }),
    );
    if (!misses.ok) return misses;
    const errors = errorsOf(misses.value, tracks.value);
    if (done === 0) problems.push(...offGround(source.name, errors.steps, tracks.value.steps));
    if (problems[0]?.severity === 'error') return fail(problems);
    problems.push(...knownAlready(candidate, source.measurements));
    rows.push({ walker, file: walkerFileOf(scenario, walker) ?? null, ...errors });
  }
  const scores = {
    walkers: rows.sort((a, b) => Number(a.entropy) - Number(b.entropy)),
    straightOn: errorsOf(missesOf(straightOn(), tracks.value), tracks.value),
  };
  return succeed(scores, problems);
}
