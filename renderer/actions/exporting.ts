import { ENDINGS, type ExportOptions } from '../../shared/exporting/types.ts';
import { entriesOf } from '../../shared/project/files.ts';
import type { Events } from '../../shared/protocol/methods.ts';
import { bytesOf } from '../store/files.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { deliver } from './delivery.ts';
import { report, showDialog } from './messages.ts';

export async function runExport(studio: Studio, options: ExportOptions): Promise<void> {
  const { store, host } = studio;
  const state = store.getState();
  const project = projectOf(state);
  const files = entriesOf(bytesOf(filesOf(state)));
  // A browser downloads one file, and an OBJ has companions.
  const ending = options.format === 'obj' && state.shell === 'browser' ? '.zip' : ENDINGS[options.format];
  const job = crypto.randomUUID();

  const outcome = await deliver(studio, project.name + ending, (ticket) => {
    showDialog(studio, { kind: 'exporting', job, progress: { stage: 'Starting', fraction: 0 } });
    return host.call('city.export', { job, ticket, project, files, options });
  });
  const { dialog } = store.getState();
  if (dialog?.kind === 'exporting' && dialog.job === job) showDialog(studio, null);
  if (outcome?.ok) report(studio, 'export', outcome.problems);
}

export function cancelExport(studio: Studio, job: string): void {
  void studio.host.call('job.cancel', { job });
  showDialog(studio, null);
}

export function onExportProgress({ store }: Studio, { job, stage, fraction }: Events['job.progress']): void {
  const { dialog } = store.getState();
  if (dialog?.kind === 'exporting' && dialog.job === job) {
    store.setState({ dialog: { ...dialog, progress: { stage, fraction } } });
  }
}
