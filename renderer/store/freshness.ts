// Whether a drill's inputs are still the project's. What counts as an input is defined in shared/recording.
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { fileKey, type Work } from '../../shared/project/files.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { fingerprintOf } from '../../shared/recording/inputs.ts';
import type { HeldFile } from './files.ts';
import type { DrillInputs, StudioState } from './state.ts';

type Document = Pick<StudioState, 'history' | 'keptFiles'>;

/** A painting has bytes once it was saved or run. Until then it matches no drill, and encoding it would be slow. */
const encoded = new WeakSet<HeldFile>();
const UNENCODED = new Uint8Array(0);

let known = new WeakMap<Document['history'], Map<string, string>>();
let knownKept: Document['keptFiles'] | undefined;

function workOf({ history: { present: project, files } }: Document): Work {
  const paintings = new Set(project.layers.map(({ file }) => fileKey(file)));
  const bytesOf = (path: string, file: HeldFile): Uint8Array =>
    paintings.has(path) && !encoded.has(file) ? UNENCODED : file.bytes();
  return { project, files: new Map(Array.from(files, ([path, file]) => [path, bytesOf(path, file)])) };
}

function noteEncoded(files: Document['keptFiles']): void {
  for (const file of files.values()) encoded.add(file);
  known = new WeakMap();
}

function fingerprintIn(state: Document, scenario: Scenario): string {
  if (knownKept !== state.keptFiles) noteEncoded((knownKept = state.keptFiles));
  const prints = known.get(state.history) ?? new Map<string, string>();
  known.set(state.history, prints);
  const print = prints.get(scenario.id) ?? fingerprintOf(workOf(state), scenario);
  prints.set(scenario.id, print);
  return print;
}

/** For a drill that is about to start. */
export function inputsOf(state: Document, scenario: Scenario): DrillInputs {
  noteEncoded(state.history.files);
  const { site } = state.history.present;
  return { site, scenario, fingerprint: fingerprintIn(state, scenario), engineVersion: ENGINE_VERSION };
}

type Provenance = Pick<DrillInputs, 'fingerprint' | 'engineVersion' | 'measured'> & {
  scenario: string | { id: string };
};

/** Judged against the scenario that was run, whichever is chosen now. */
export function isStale(
  { scenario: ran, fingerprint, engineVersion, measured }: Provenance,
  state: Document,
): boolean {
  if (measured) return false;
  const scenario = state.history.present.scenarios.find(
    ({ id }) => id === (typeof ran === 'string' ? ran : ran.id),
  );
  return !scenario || engineVersion !== ENGINE_VERSION || fingerprint !== fingerprintIn(state, scenario);
}
