// Reads the files that a scenario and its profiles give to their walker, and says who walks by which.
import type { WalkerData, WalkerFile, WalkerModel } from '../crowd/walker.ts';
import { error, fail, hasErrors, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import { quote } from '../project/field-path.ts';
import { fileKey, type ProjectFiles } from '../project/files.ts';
import type { Profile } from '../project/profiles.ts';
import type { Scenario } from '../project/scenario.ts';
import { walkerFileOf } from '../project/walker-files.ts';

export interface WalkerFiles {
  paths: string[];
  /** What each file holds. */
  contents: unknown[];
  /** By a profile's id: the number of its own file. */
  ofProfile: Map<string, number>;
  /** The number of the scenario's file, or -1. */
  usual: number;
}

const missing = (path: string, { kind }: WalkerFile): Problem =>
  error({
    code: 'drill.missingWalkerFile',
    subject: path,
    file: path,
    message: `The project folder has no ${kind} ${quote(path)}.`,
    remedy: 'Put the file there, or take its name out of "walkerFiles" to use the built-in data.',
  });

/** Only the files that this scenario's people need are read. */
export function readWalkerFiles(
  { name, file: reader }: WalkerModel,
  scenario: Scenario,
  profiles: readonly Profile[],
  files: ProjectFiles,
): Outcome<WalkerFiles> {
  const paths: string[] = [];
  const numberOf = (holder: Scenario | Profile): number => {
    const path = reader && walkerFileOf(holder, name);
    if (path === undefined) return -1;
    return paths.includes(fileKey(path)) ? paths.indexOf(fileKey(path)) : paths.push(fileKey(path)) - 1;
  };
  const usual = numberOf(scenario);
  const plans = [...scenario.crowds, scenario.occupants, scenario.dailyLife];
  const used = new Set(plans.flatMap((plan) => plan?.mix?.map(({ profile }) => profile) ?? []));
  const numbers = profiles.filter(({ id }) => used.has(id)).map((one) => [one.id, numberOf(one)] as const);

  const outcomes = paths.flatMap((path) => {
    const bytes = files.get(path);
    return reader ? [bytes ? reader.read(bytes, path) : fail([missing(path, reader)])] : [];
  });
  const problems = outcomes.flatMap((outcome) => outcome.problems);
  if (hasErrors(problems)) return fail(problems);
  const contents = outcomes.map((outcome) => outcome.ok && outcome.value);
  const ofProfile = new Map(numbers.filter(([, number]) => number >= 0));
  return succeed({ paths, contents, ofProfile, usual }, problems);
}

/** `people` are in the order of their ids. */
export const walkerDataFor = (
  { contents, ofProfile, usual }: WalkerFiles,
  people: readonly { profile: Profile; party: number }[],
): WalkerData => ({
  contents,
  fileOf: Int16Array.from(people, ({ profile }) => ofProfile.get(profile.id) ?? usual),
  partyOf: Int32Array.from(people, ({ party }) => party),
});
