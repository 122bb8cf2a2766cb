import { additionsInWords } from '../../shared/importing/additions.ts';
import type { ImportedPlan, PlanFile } from '../../shared/importing/types.ts';
import { error, succeed, type Problem } from '../../shared/problems/problem.ts';
import { decodeJson } from '../../shared/project/reading/decode.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { MAX_MESSAGE_BYTES } from '../../shared/protocol/messages.ts';
import type { Events } from '../../shared/protocol/methods.ts';
import { isUntouchedTemplate, projectOf } from '../store/selectors.ts';
import type { ImportRequest } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { formatWhole } from '../text/format.ts';
import { stopDrill } from './drill.ts';
import { addUnderlay, isPicture } from './drawing/underlays.ts';
import { edit } from './edit.ts';
import { notify, report, showDialog, showFailure } from './messages.ts';
import { showProject, switchTo } from './opening.ts';
import { settleChanges } from './saving.ts';

const NOT_IMPORTED = 'The plan could not be imported';

/** Tells a project, whatever it was renamed to, from GeoJSON without parsing all of either. */
function isProjectFile({ name, bytes }: PlanFile): boolean {
  if (name === 'project.json') return true;
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  return /\.json$/i.test(name) && /"format"\s*:\s*\d/.test(start) && !/"Feature(Collection)?"/.test(start);
}

const listed = (parts: string[]): string => new Intl.ListFormat('en-GB').format(parts);

/** Such as “2 buildings and 1 exit”, with what became of the items of a file that it revises. */
export function describeImport({ added, revised }: Pick<ImportedPlan, 'added' | 'revised'>): string {
  const parts = additionsInWords(added);
  const news = parts.length === 0 ? 'nothing new' : listed(parts);
  if (!revised) return news;
  const fates = (['changed', 'removed', 'unchanged'] as const).map(
    (fate) => `${formatWhole(revised[fate])} ${fate}`,
  );
  return `${news} (of the earlier items, ${listed(fates)})`;
}

function adopt(studio: Studio, request: ImportRequest, plan: ImportedPlan, problems: Problem[]): void {
  if (request.into || request.again) {
    stopDrill(studio);
    edit(studio, 'Import', () => plan.project);
  } else {
    showProject(studio, { project: plan.project, folder: null });
    studio.store.setState({ kept: null });
    // Without buildings there is nothing to see in 3D.
    if (plan.project.site.buildings.length === 0) studio.store.setState({ view: 'plan' });
  }
  studio.store.setState({
    lastImport: { ...request, again: true },
    workspace: 'Site',
    frame: { target: 'site' },
    dock: problems.length > 0 ? 'problems' : 'timeline',
  });
  report(studio, 'import', problems);
  report(studio, 'failedImport', []);
  notify(studio, {
    tone: 'done',
    text: `Imported ${describeImport(plan)} from ${request.file.name}.`,
    offer: 'file.adjustImport',
  });
}

/** A dialog covers the studio meanwhile, so that no edit can be overwritten by the import's result. */
export async function runImport(studio: Studio, request: ImportRequest): Promise<void> {
  const { file, options, into } = request;
  if (!into && !request.again && !(await settleChanges(studio))) return;

  const job = crypto.randomUUID();
  showDialog(studio, {
    kind: 'importing',
    job,
    fileName: file.name,
    progress: { stage: 'Starting', fraction: 0 },
  });
  const outcome = await studio.host.call('plan.import', { job, file, options, into });

  const { dialog } = studio.store.getState();
  if (dialog?.kind !== 'importing' || dialog.job !== job) return;
  if (outcome.ok) {
    showDialog(studio, null);
    adopt(studio, request, outcome.value, outcome.problems);
  } else {
    showDialog(studio, { kind: 'import', request, problems: outcome.problems });
    report(studio, 'failedImport', outcome.problems);
  }
}

export function cancelImport(studio: Studio): void {
  const { dialog } = studio.store.getState();
  if (dialog?.kind !== 'importing') return;
  void studio.host.call('job.cancel', { job: dialog.job });
  showDialog(studio, null);
}

export function onImportProgress({ store }: Studio, { job, stage, fraction }: Events['job.progress']): void {
  const { dialog } = store.getState();
  if (dialog?.kind === 'importing' && dialog.job === job) {
    store.setState({ dialog: { ...dialog, progress: { stage, fraction } } });
  }
}

async function openProjectFile(studio: Studio, { name, bytes }: PlanFile): Promise<void> {
  const { text, problems } = decodeJson(bytes, name);
  const parsed = parseProject(text, name);
  const loaded = parsed.ok
    ? succeed({ project: parsed.value, folder: null }, [...problems, ...parsed.problems])
    : parsed;
  if (await switchTo(studio, () => Promise.resolve(loaded))) studio.store.setState({ kept: null });
}

async function receive(studio: Studio, file: PlanFile): Promise<void> {
  if (isProjectFile(file)) return openProjectFile(studio, file);
  if (isPicture(file)) return addUnderlay(studio, file);
  const state = studio.store.getState();
  const into = isUntouchedTemplate(state) ? null : projectOf(state);
  showDialog(studio, { kind: 'import', request: { file, options: {}, into, again: false }, problems: [] });
}

/** Takes a file that was dropped on the page or picked in it. */
async function importFile(studio: Studio, file: File): Promise<void> {
  const refuse = (code: string, message: string, remedy: string): void =>
    showFailure(studio, NOT_IMPORTED, [error({ code, subject: file.name, message, remedy })]);

  if (file.size >= MAX_MESSAGE_BYTES) {
    const limit = `${MAX_MESSAGE_BYTES / 2 ** 20} MB`;
    return refuse(
      'import.tooLarge',
      `${file.name} is over the studio’s limit of ${limit}.`,
      'Export a smaller area.',
    );
  }
  const buffer = await file.arrayBuffer().catch(() => null);
  if (buffer) return receive(studio, { name: file.name, bytes: new Uint8Array(buffer) });
  refuse(
    'import.unreadable',
    `${file.name} could not be read. It may be a folder, or it may have moved.`,
    'Drop a single plan or picture. To open a project’s folder, use File › Open.',
  );
}

export async function importDropped(studio: Studio, files: File[]): Promise<void> {
  const { dialog } = studio.store.getState();
  if (dialog?.kind === 'importing') {
    notify(studio, {
      tone: 'warning',
      text: `Wait for ${dialog.fileName}, or cancel it, and drop the file again.`,
    });
  } else if (files.length > 1) {
    notify(studio, {
      tone: 'warning',
      text: 'Drop one plan at a time. Each further one can join the same project.',
    });
  } else if (files.length === 1) {
    showDialog(studio, null);
    await importFile(studio, files[0]);
  }
}

export async function browseForPlan(studio: Studio): Promise<void> {
  if (studio.store.getState().shell === 'browser') {
    const file = await studio.platform.pickFile();
    if (file) await importFile(studio, file);
    return;
  }
  const chosen = await studio.host.call('dialog.openPlan', null);
  if (!chosen.ok) showFailure(studio, NOT_IMPORTED, chosen.problems);
  else if (chosen.value) await receive(studio, chosen.value);
}
