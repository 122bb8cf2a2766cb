import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { onCurve, onDrillProgress, onSnapshot, startDrill } from '../actions/drill.ts';
import { onExportProgress } from '../actions/exporting.ts';
import { onImportProgress } from '../actions/importing.ts';
import { report, showFailure } from '../actions/messages.ts';
import { NOT_OPENED } from '../actions/opening.ts';
import { save } from '../actions/saving.ts';
import { describeCommands } from '../commands/registry.ts';
import { watchMissingFiles } from '../actions/missing-files.ts';
import { watchPaint } from '../paint/actions/watch.ts';
import { onAnalysisProgress } from '../results/actions/analyses.ts';
import { watchResults } from '../results/actions/watch.ts';
import { sameData } from '../store/same-data.ts';
import { isUnsaved, windowTitle } from '../store/selectors.ts';
import { createStudio, type Platform, type Studio } from '../store/studio.ts';
import { onStudyProgress, watchStudies } from '../studies/actions.ts';
import { onRecorded } from '../timeline/replay/actions.ts';
import { secureTracks } from '../video-tracking/actions.ts';
import { deskOf, hasUnsavedTracks } from '../video-tracking/desk.ts';
import type { Theme } from '../viewport/types.ts';

interface SessionOptions {
  platform: Platform;
  theme: Theme;
  onMenuCommand: (studio: Studio, id: string) => void;
}

async function saveAndClose(studio: Studio): Promise<void> {
  if (isUnsaved(studio.store.getState()) && !(await save(studio))) return;
  if (await secureTracks(studio)) await studio.host.call('window.close', null);
}

/** Serves the studio's present link until it drops, and then the next one. */
function attend(studio: Studio, options: SessionOptions): void {
  const { host, store } = studio;
  host.on('job.progress', (progress) => {
    onDrillProgress(studio, progress);
    onImportProgress(studio, progress);
    onAnalysisProgress(studio, progress);
    onExportProgress(studio, progress);
    onStudyProgress(studio, progress);
  });
  host.on('drill.snapshot', (event) => onSnapshot(studio, event));
  host.on('drill.curve', (event) => onCurve(studio, event));
  host.on('drill.recorded', (event) => onRecorded(studio, event));
  host.on('menu.command', ({ id }) => options.onMenuCommand(studio, id));
  host.on('window.saveAndClose', () => void saveAndClose(studio));
  host.onClose(() => store.setState({ link: 'down' }));

  let sent: unknown;
  function updateWindow(): void {
    const state = store.getState();
    if (state.shell !== 'desktop' || state.link !== 'up') return;
    const update = {
      title: windowTitle(state),
      unsaved: isUnsaved(state) || hasUnsavedTracks(deskOf(studio).getState()),
      commands: describeCommands(state),
    };
    if (sameData(update, sent)) return;
    sent = update;
    void host.call('window.update', update);
  }

  const leaveDesk = deskOf(studio).subscribe(updateWindow);
  const unsubscribe = store.subscribe(() => {
    if (studio.host === host) return updateWindow();
    unsubscribe();
    leaveDesk();
    attend(studio, options);
  });
  updateWindow();
}

/** Connects to the host and opens the project that it names. */
export async function startSession(options: SessionOptions): Promise<Outcome<Studio>> {
  const { platform, theme } = options;
  const link = await platform.connect();
  if (!link.ok) return link;
  const host = link.value;
  const started = await host.call('session.start', null);
  if (!started.ok) return started;

  const welcome = started.value;
  const named = welcome.opened;
  const opened = named.ok ? named : await host.call('project.create', { template: 'empty' });
  if (!opened.ok) return fail([...named.problems, ...opened.problems]);

  const studio = createStudio({ host, platform, welcome, opened: opened.value, theme });
  attend(studio, options);
  watchPaint(studio);
  watchMissingFiles(studio);
  watchResults(studio);
  watchStudies(studio);
  report(studio, 'open', named.problems);
  if (!named.ok) showFailure(studio, NOT_OPENED, named.problems);
  else if (welcome.autoplay) void startDrill(studio);
  return succeed(studio);
}
