import { checkRules } from '../city/model/check.ts';
import { City } from '../city/model/city.ts';
import type { WalkerModel } from '../crowd/walker.ts';
import { fail, hasErrors, succeed, type Outcome } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import { checkProject } from '../project/check.ts';
import { NO_FILES, type ProjectFiles } from '../project/files.ts';
import { layersIn } from '../project/layers.ts';
import { profilesOf } from '../project/profiles.ts';
import type { Project } from '../project/project.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Brief } from './brief.ts';
import type { Scripts } from './callbacks/action.ts';
import type { Drill } from './drill.ts';
import type { ThreadPool } from './loop/team.ts';
import { chooseModels } from './models.ts';
import { readCoats } from './paint/coats.ts';
import { crowdsOf } from './population/crowds.ts';
import type { DrillOptions } from './result.ts';
import { DrillRun } from './run.ts';
import { setUp } from './set-up.ts';
import { chooseScenario } from './settings.ts';
import { readWalkerFiles } from './walker-files.ts';

/** For each rule file, so that rules which run away are refused even if nobody is indoors. */
const SAMPLED_BUILDINGS = 3;

/** What a host lends to a drill. Only `files` and `walkers` bear on the result. */
export interface Runtime {
  files?: ProjectFiles;
  threads?: ThreadPool;
  /** Bytes. A drill that would need more is refused. */
  memory?: number;
  /** Needed if a callback region runs a script. */
  scripts?: Scripts;
  /** A script's own, which a scenario may then name. They run on the calling thread. */
  walkers?: readonly WalkerModel[];
  /** Wall-clock seconds. */
  clock?: () => number;
  onProgress?: OnProgress;
}

/** Reads and checks what the scenario needs beside the project itself. */
export function briefOf(
  project: Project,
  scenario: Scenario,
  options: DrillOptions,
  runtime: Runtime,
): Outcome<Brief> {
  const { files = NO_FILES, threads, scripts, walkers } = runtime;
  const { site } = project;
  const city = new City(site, files);
  const models = chooseModels(scenario, walkers);
  const layers = layersIn(project.layers, scenario);
  const coats = readCoats(layers, files);
  const problems = [...checkRules(city, SAMPLED_BUILDINGS), ...models.problems, ...coats.problems];
  if (!models.ok || !coats.ok || hasErrors(problems)) return fail(problems);
  const profiles = profilesOf(project.profiles);
  const walkerFiles = readWalkerFiles(models.value.walker, scenario, profiles, files);
  problems.push(...walkerFiles.problems);
  if (!walkerFiles.ok) return fail(problems);
  const brief: Brief = {
    site,
    scenario: { ...scenario, crowds: crowdsOf(scenario, site, layers) },
    profiles,
    walkerFiles: walkerFiles.value,
    coats: coats.value,
    files,
    city,
    people: options.people,
    sealed: options.close,
    models: models.value,
    threads: walkers?.includes(models.value.walker) ? undefined : threads,
    memory: runtime.memory,
    scripts,
  };
  return succeed(brief, problems);
}

/** Sets a drill up at tick 0. Warnings come back here, and again in its result. */
export function createDrill(project: Project, options: DrillOptions, runtime: Runtime = {}): Outcome<Drill> {
  const { clock = (): number => 0, onProgress } = runtime;
  const started = clock();
  const chosen = chooseScenario(project, options);
  const problems = [...checkProject(project), ...chosen.problems];
  if (!chosen.ok || hasErrors(problems)) return fail(problems);
  const brief = briefOf(project, chosen.value, options, runtime);
  problems.push(...brief.problems);
  if (!brief.ok) return fail(problems);
  const staging = setUp(brief.value, onProgress);
  problems.push(...staging.problems);
  if (!staging.ok) return fail(problems);
  const details = { project, until: options.until, problems, clock, setupSeconds: clock() - started };
  return succeed(new DrillRun(brief.value, staging.value, details), problems);
}
