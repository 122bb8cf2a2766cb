// What `learn`, `score` and `fit` read before they start.
import { basename } from 'node:path';
import { readNamed, type TrackFlags } from '../../../host/tracks/files.ts';
import { WALKERS } from '../../../shared/crowd/walkers.ts';
import { chooseScenario } from '../../../shared/drill/settings.ts';
import { projectRound } from '../../../shared/formats/trajectories/site.ts';
import type { Tracks } from '../../../shared/formats/trajectories/tracks.ts';
import type { Candidate } from '../../../shared/learning/scoring/stage.ts';
import {
  error,
  fail,
  hasErrors,
  succeed,
  type Outcome,
  type Problem,
} from '../../../shared/problems/problem.ts';
import { quote } from '../../../shared/project/field-path.ts';
import { fileKey, type Work } from '../../../shared/project/files.ts';
import { scenarioSchema, type Scenario } from '../../../shared/project/scenario.ts';
import { openProject } from '../../open-project.ts';

export interface SteeringFlags extends TrackFlags {
  freeSpeed?: number;
  scenario?: string;
}

export interface CandidateFlags extends SteeringFlags {
  site?: string;
  project?: string;
  walkerFile?: [walker: string, file: string][];
}

export const misuse = (subject: string, message: string, remedy: string): Problem =>
  error({ code: 'cli.usage', subject, message, remedy });

async function openSound(folder: string): Promise<Outcome<Work>> {
  const opened = await openProject(folder);
  return hasErrors(opened.problems) ? fail(opened.problems) : opened;
}

/** The scenario is the project's own object, so a change to it is saved with the project. */
export async function openScenario(folder: string, id?: string): Promise<Outcome<Candidate>> {
  const opened = await openSound(folder);
  if (!opened.ok) return opened;
  const chosen = chooseScenario(opened.value.project, { scenario: id });
  if (!chosen.ok) return chosen;
  const scenario = opened.value.project.scenarios.find((one) => one.id === chosen.value.id) as Scenario;
  return succeed({ work: opened.value, scenario });
}

export async function candidateFor(tracks: Tracks, flags: CandidateFlags): Promise<Outcome<Candidate>> {
  if (flags.scenario !== undefined && flags.project === undefined)
    return fail([misuse('--scenario', '--scenario needs a project.', 'Add --project DIR.')]);
  const site = flags.site === undefined ? succeed(null) : await openSound(flags.site);
  const own = flags.project === undefined ? succeed(null) : await openScenario(flags.project, flags.scenario);
  if (!site.ok || !own.ok) return fail([...site.problems, ...own.problems]);

  const scenario = structuredClone(own.value?.scenario ?? scenarioSchema.parse({ id: 'base' }));
  const files = new Map(site.value?.files);
  for (const path of Object.values(scenario.walkerFiles ?? {}).map(fileKey)) {
    const bytes = own.value?.work.files.get(path);
    if (bytes) files.set(path, bytes);
  }
  for (const [walker, file] of flags.walkerFile ?? []) {
    const learners = WALKERS.filter((model) => model.file).map(({ name }) => name);
    if (!learners.includes(walker))
      return fail([
        misuse(walker, `${quote(walker)} reads no file.`, `Name ${learners.map(quote).join(' or ')}.`),
      ]);
    const read = await readNamed(file);
    if (!read.ok) return read;
    files.set(fileKey(basename(file)), read.value.bytes);
    scenario.walkerFiles = { ...scenario.walkerFiles, [walker]: basename(file) };
  }
  return succeed({ work: { project: site.value?.project ?? projectRound(tracks), files }, scenario });
}
