import type { TrackSource } from '../../shared/formats/trajectories/read.ts';
import type { TrackSummary } from '../../shared/formats/trajectories/summary.ts';
import { adoptKnowledge, knowledgePath } from '../../shared/learning/steering/adopt.ts';
import { readKnowledge } from '../../shared/learning/steering/knowledge.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf } from '../../shared/project/files.ts';
import type { TrackMethods } from '../../shared/protocol/tracks.ts';
import { recordingId } from '../../shared/recording/recording.ts';
import { editFiles } from '../actions/files.ts';
import { showDialog, showFailure } from '../actions/messages.ts';
import { switchTo } from '../actions/opening.ts';
import { listRecordings, showRecording } from '../results/actions/recordings.ts';
import { shelfOf } from '../results/selectors.ts';
import { bytesOf, hold } from '../store/files.ts';
import { filesOf, projectOf, scenarioOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

/** Bytes. A file is sent to the host whole. */
const LARGEST = 200e6;

/** The tracks that were last looked at, so that their panel opens on them again. */
const latest = new WeakMap<Studio, TrackSource>();

export function showTracks(studio: Studio, source = latest.get(studio)): void {
  if (source) latest.set(studio, source);
  showDialog(studio, { kind: 'tracks', source });
}

async function contentOf(file: File): Promise<Outcome<TrackSource['file']>> {
  const { name, size } = file;
  if (size <= LARGEST) return succeed({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
  const message = `${name} is larger than the ${LARGEST / 1e6} MB that the studio reads.`;
  const remedy = 'Cut it into shorter stretches, or use it on the command line.';
  return fail([error({ code: 'trajectories.tooLarge', subject: name, message, remedy })]);
}

/** Shows tracks. Without a file, the groups are for those on show. */
export async function openTracks(studio: Studio, tracks: File | undefined, groups?: File): Promise<void> {
  const [file, list] = await Promise.all(
    [tracks, groups].map(async (one) => (one ? contentOf(one) : succeed(undefined))),
  );
  if (!file.ok || !list.ok)
    return showFailure(studio, 'The tracks cannot be read', [...file.problems, ...list.problems]);
  const source = file.value ? { file: file.value, settings: {} } : latest.get(studio);
  if (source) showTracks(studio, { ...source, groups: list.value });
}

/** An id or a frame, and three numbers. A plan may be called .txt too, but has no such rows. */
const TRACK_ROW = /^[ \t]*\d[\d.e+-]*(?:[ \t]+-?\d[\d.e+-]*){3}/im;

export async function takesAsTracks({ workspace, dialog }: StudioState, files: File[]): Promise<boolean> {
  if (files.length === 0 || !files.every(({ name }) => /\.(txt|csv|tsv|sqlite)$/i.test(name))) return false;
  if (workspace === 'Results' || dialog?.kind === 'tracks' || !/\.txt$/i.test(files[0].name)) return true;
  const start = await files[0]
    .slice(0, 4000)
    .text()
    .catch(() => '');
  return files.length > 1 || TRACK_ROW.test(start);
}

export function dropTracks(studio: Studio, files: File[]): Promise<void> {
  const groups = files.find(({ name }) => /^groups\./i.test(name));
  return openTracks(
    studio,
    files.find((file) => file !== groups),
    groups,
  );
}

/** What every request about tracks holds. Paintings are left out unless asked for, as encoding them is slow. */
export function requestFor(
  { store }: Studio,
  job: string,
  source: TrackSource,
  withFiles = true,
): TrackMethods['tracks.learn']['params'] {
  const state = store.getState();
  const files = withFiles ? entriesOf(bytesOf(filesOf(state))) : [];
  return { job, source, project: projectOf(state), files, scenario: scenarioOf(state)?.id };
}

/** On the project's site, or else in a new project round them. */
export async function replayTracks(
  studio: Studio,
  source: TrackSource,
  { project }: TrackSummary,
  onSite: boolean,
): Promise<void> {
  const { store, host } = studio;
  const named = { ...project, name: source.file.name.replace(/\.[^.]*$/, '') || project.name };
  if (!onSite && !(await switchTo(studio, () => Promise.resolve(succeed({ project: named, folder: null })))))
    return;

  const job = crypto.randomUUID();
  const record = { shelf: shelfOf(store.getState()), id: recordingId(new Date(), job) };
  showDialog(studio, {
    kind: 'working',
    title: 'Recording the tracks',
    job,
    progress: { stage: 'Reading', fraction: 0 },
  });
  const recorded = await host.call('tracks.record', { ...requestFor(studio, job, source), record });
  const { dialog } = store.getState();
  if (dialog?.kind !== 'working' || dialog.job !== job) return;
  if (!recorded.ok) return showFailure(studio, 'The tracks cannot be replayed', recorded.problems);
  showDialog(studio, null);
  await listRecordings(studio);
  await showRecording(studio, record.id);
  store.setState({ workspace: 'Results', dock: 'timeline' });
}

/** Adds a knowledge base to the project, and lets the chosen scenario walk by it. */
export function walkBy(studio: Studio, name: string, bytes: Uint8Array): void {
  const state = studio.store.getState();
  const path = knowledgePath(name, (taken) => filesOf(state).has(taken));
  editFiles(studio, 'Add Knowledge Base', {
    files: [[path, hold(bytes)]],
    project: ({ scenarios }) => adoptKnowledge(scenarios[state.scenarioIndex], path),
  });
}

export async function browseForKnowledge(studio: Studio): Promise<void> {
  const picked = await studio.platform.pickFile();
  if (!picked) return;
  const file = await contentOf(picked);
  const read = file.ok ? readKnowledge(file.value.bytes, picked.name) : file;
  if (file.ok && read.ok) walkBy(studio, picked.name, file.value.bytes);
  else showFailure(studio, 'The knowledge base cannot be used', read.problems);
}
