import { version } from '../../package.json';
import { error, fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf } from '../../shared/project/files.ts';
import { validateProject } from '../../shared/project/parse.ts';
import type { MethodName, Methods, OpenProject, Welcome } from '../../shared/protocol/methods.ts';
import { createFromTemplate } from '../../shared/templates/templates.ts';
import type { Deliveries, PickFile } from '../delivery/deliveries.ts';
import { deliveryHandlers } from '../delivery/handlers.ts';
import type { Library } from '../user/library.ts';
import type { Places } from '../user/places.ts';
import { readPickedPlan } from '../user/plan-file.ts';
import { chosenTheme, rememberTheme } from '../user/theme.ts';
import { hasSeenTour, rememberTour } from '../user/tour.ts';
import { recordingHandlers } from '../recordings/handlers.ts';
import type { Keeper } from '../recovery/keeper.ts';
import { studyHandlers } from '../studies/handlers.ts';
import { trackHandlers } from '../tracks/handlers.ts';
import type { VideoCopies } from '../video/copies.ts';
import { videoHandlers } from '../video/handlers.ts';
import type { PageJobs } from './jobs.ts';
import type { Params } from './params.ts';

type WindowState = Params<'window.update'>;

/** What only the desktop shell can do. A pick is null if the user cancelled. */
export interface Desktop {
  updateWindow(state: WindowState): void;
  closeWindow(): void;
  pickProject(): Promise<string | null>;
  pickSaveFolder(suggestion: string): Promise<string | null>;
  pickPlan(): Promise<string | null>;
  pickSaveFile: PickFile;
}

export interface Surroundings {
  library: Library;
  /** The page's own. */
  keeper: Keeper;
  places: Places;
  /** The project named on the command line. */
  folder?: string;
  desktop?: Desktop;
}

type Reply<T> = Outcome<T> | Promise<Outcome<T>>;
export type Handlers = { [M in MethodName]: (params: Params<M>) => Reply<Methods[M]['result']> };

const noDialogs = error({
  code: 'dialog.unavailable',
  subject: 'dialog',
  message: 'The browser has no native dialogs.',
  remedy: 'Choose from the list of projects, or drop a plan onto the window.',
});

/** A handler with nothing to answer. */
const notice =
  <P>(act: (params: P) => void) =>
  (params: P): Outcome<null> => {
    act(params);
    return succeed(null);
  };

function createProject(template: string): Outcome<OpenProject> {
  const made = createFromTemplate(template);
  if (!made.ok) return made;
  const { project, files } = made.value;
  return succeed({ project, files: entriesOf(files), folder: null }, made.problems);
}

async function welcome({ library, places, folder, desktop }: Surroundings): Promise<Welcome> {
  return {
    shell: desktop ? 'desktop' : 'browser',
    version,
    opened: folder === undefined ? createProject('demo') : await library.open(await library.grant(folder)),
    autoplay: folder === undefined,
    offerTour: folder === undefined && !(await hasSeenTour(places.settings)),
    theme: await chosenTheme(places.settings),
    projectsFolder: places.projects,
  };
}

export function createHandlers(
  surroundings: Surroundings,
  jobs: PageJobs,
  deliveries: Deliveries,
  videos: VideoCopies,
): Handlers {
  const { library, keeper, desktop } = surroundings;
  const grant = async (folder: string): Promise<Outcome<string>> => succeed(await library.grant(folder));

  async function ask<T>(
    pick: (desktop: Desktop) => Promise<string | null>,
    take: (picked: string) => Promise<Outcome<T>>,
  ): Promise<Outcome<T | null>> {
    if (!desktop) return fail([noDialogs]);
    const picked = await pick(desktop);
    return picked === null ? succeed(null) : take(picked);
  }

  function runOnPlan<T>(kind: 'import' | 'preview', { job, into, ...plan }: Params<'plan.import'>): Reply<T> {
    const checked = into === null ? succeed(null) : validateProject(into);
    return checked.ok ? jobs.run(job, { kind, ...plan, into: checked.value }) : checked;
  }

  return {
    'session.start': async () => succeed(await welcome(surroundings)),
    'session.tourSeen': async () => succeed(await rememberTour(surroundings.places.settings)),
    'session.themeChosen': async ({ theme }) =>
      succeed(await rememberTheme(surroundings.places.settings, theme)),
    'window.update': notice((state) => desktop?.updateWindow(state)),
    'window.close': notice(() => desktop?.closeWindow()),

    'project.create': ({ template }) => createProject(template),
    'project.open': ({ folder }) => library.open(folder),
    'project.save': (save) => {
      const checked = validateProject(save.project);
      return checked.ok ? library.save({ ...save, project: checked.value }) : checked;
    },
    'project.list': async () => succeed(await library.list()),
    'project.folderFor': ({ name }) => succeed(library.folderFor(name)),
    'project.attend': (standing) => keeper.attend(standing),

    'autosave.write': (work) => keeper.write(work),
    'autosave.discard': ({ document }) => keeper.discard(document),
    'autosave.list': () => keeper.list(),
    'autosave.recover': ({ document }) => keeper.recover(document),

    'image.store': ({ name, bytes }) => library.storeImage(name, bytes),
    'image.read': ({ folder, file }) => library.readImage(folder, file),

    'dialog.openProject': () => ask((dialogs) => dialogs.pickProject(), grant),
    'dialog.saveProject': ({ name }) =>
      ask((dialogs) => dialogs.pickSaveFolder(library.folderFor(name)), grant),
    'dialog.openPlan': () => ask((dialogs) => dialogs.pickPlan(), readPickedPlan),
    ...deliveryHandlers(deliveries),
    ...videoHandlers(videos, jobs),
    ...trackHandlers(library.shelves, jobs),
    ...recordingHandlers(library.shelves, jobs, deliveries),
    ...studyHandlers(library, surroundings.places, jobs, deliveries),

    'plan.import': (params) => runOnPlan('import', params),
    'plan.preview': (params) => runOnPlan('preview', params),
    'city.export': ({ job, ticket, project, ...rest }) => {
      const checked = validateProject(project);
      if (!checked.ok || hasErrors(checked.problems)) return fail(checked.problems);
      const task = { kind: 'export', project: checked.value, ...rest } as const;
      return deliveries.fill(ticket, (draft) => jobs.run(job, { ...task, draft }));
    },
    'drill.run': ({ job, project, files, options, pace, record, activeAt }) => {
      const checked = validateProject(project);
      // A project with errors may be saved and mended, but as on the command line it yields no numbers.
      if (!checked.ok || hasErrors(checked.problems)) return fail(checked.problems);
      const task = { kind: 'drill', project: checked.value, files, options, pace, activeAt } as const;
      const places = record && !activeAt ? library.shelves.placesFor(record) : undefined;
      return jobs.run(
        job,
        task,
        places?.then((recordIn) => succeed({ ...task, recordIn })),
      );
    },
    'drill.pace': notice(({ job, pace }) => jobs.steer(job, { kind: 'pace', pace })),
    'drill.repaint': notice(({ job, ...repaint }) => jobs.steer(job, { kind: 'repaint', repaint })),
    'drill.person': notice(({ job, id }) => jobs.steer(job, { kind: 'person', id })),
    'drill.follow': notice(({ job, at }) => jobs.steer(job, { kind: 'follow', at })),
    'drill.portray': ({ job, project, files, options, walker }) => {
      const checked = validateProject(project);
      return checked.ok
        ? jobs.run(job, { kind: 'portrait', project: checked.value, files, options: { ...options, walker } })
        : checked;
    },
    'job.cancel': notice(({ job }) => jobs.cancel(job)),
  };
}
