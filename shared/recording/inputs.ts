// The one definition of what a drill's result depends on.
import { filesNamedByRules } from '../city/grammar/references.ts';
import { ENGINE_VERSION, type DrillOptions } from '../drill/result.ts';
import { namedFiles } from '../project/checks/file-paths.ts';
import { fileKey, type ProjectFiles, type Work } from '../project/files.ts';
import { layersIn } from '../project/layers.ts';
import { profilesOf } from '../project/profiles.ts';
import type { Project } from '../project/project.ts';
import type { Scenario } from '../project/scenario.ts';
import { createDigest } from './digest.ts';
import type { RecordingHeader, RecordingSummary } from './recording.ts';

/** Fields that no drill reads. Any other, known or not, is taken to matter. */
const UNREAD = {
  project: ['format', 'name', 'underlays', 'figures', 'imports', 'views'],
  site: ['attribution', 'georeference'],
  layer: ['visible', 'opacity', 'locked'],
};

const digest = createDigest((key, holder) => {
  if (key === 'name') return 'id' in holder || 'colour' in holder;
  // Only rules read tags.
  return key === 'tags' && (holder as { rules?: unknown }).rules === undefined;
});

const without = (data: object, keys: string[]): object =>
  Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)));

export const scenarioFor = ({ scenarios }: Project, { scenario }: DrillOptions): Scenario | undefined =>
  scenarios.find(({ id }) => id === (scenario ?? id));

const namedByRules = new WeakMap<Uint8Array, { path: string; others: string[] }>();

/** The files that the project names, and those that its rules name in turn. */
export function filesInUse({ project, files }: Work): ProjectFiles {
  const named = namedFiles(project).filter(({ field }) => !UNREAD.project.includes(String(field[0])));
  const rules = new Set(
    named.filter(({ field }) => field.at(-1) === 'rules').map(({ path }) => fileKey(path)),
  );
  const wanted = new Set(named.map(({ path }) => fileKey(path)));
  const used = new Map<string, Uint8Array>();
  // The set grows as rule files name others.
  for (const path of wanted) {
    const bytes = files.get(path);
    if (!bytes) continue;
    used.set(path, bytes);
    if (!rules.has(path) && !/\.xml$/i.test(path)) continue;
    if (namedByRules.get(bytes)?.path !== path)
      namedByRules.set(bytes, { path, others: filesNamedByRules(path, bytes) });
    for (const other of namedByRules.get(bytes)?.others ?? []) wanted.add(fileKey(other));
  }
  return used;
}

/** Equal for two projects exactly when this scenario's drill has the same inputs in both. */
export function fingerprintOf({ project, files }: Work, scenario: Scenario): string {
  const layers = layersIn(project.layers, scenario);
  const text = JSON.stringify(scenario);
  const profiles = profilesOf(project.profiles).filter(({ id }) =>
    text.includes(`"profile":${JSON.stringify(id)}`),
  );
  const narrowed = { ...project, layers, profiles, scenarios: [scenario] };
  return digest({
    ...without(project, [...UNREAD.project, 'scenarios']),
    site: without(project.site, scenario.dailyLife ? UNREAD.site : [...UNREAD.site, 'roads']),
    layers: layers.map((layer) => without(layer, UNREAD.layer)),
    profiles,
    scenario,
    files: [...filesInUse({ project: narrowed, files })].toSorted(([a], [b]) => (a < b ? -1 : 1)),
  });
}

type Provenance = Pick<RecordingHeader, 'scenario' | 'fingerprint' | 'engineVersion' | 'measured'>;

/** Whether the same run, made now, could give another result. */
export function isStale(
  { scenario: id, fingerprint, engineVersion, measured }: Provenance,
  work: Work,
): boolean {
  if (measured) return false;
  const scenario = scenarioFor(work.project, { scenario: id });
  return !scenario || engineVersion !== ENGINE_VERSION || fingerprint !== fingerprintOf(work, scenario);
}

/** The options that really change a scenario's drill. */
export function overridesOf(options: DrillOptions, scenario: Scenario): DrillOptions {
  const changes = ([key, value]: [string, unknown]): boolean =>
    key !== 'scenario' && value !== undefined && value !== scenario[key];
  return Object.fromEntries(Object.entries(options).filter(changes));
}

/** Whether a recording holds the whole of the very run that `options` ask of `work`. */
export function isFreshFor(recording: RecordingSummary, work: Work, options: DrillOptions): boolean {
  const scenario = scenarioFor(work.project, options);
  if (scenario?.id !== recording.scenario || !recording.result || isStale(recording, work)) return false;
  return digest(overridesOf(recording.options, scenario)) === digest(overridesOf(options, scenario));
}
