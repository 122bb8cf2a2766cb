import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { HostClient } from '../../shared/protocol/client.ts';
import type { OpenProject, Welcome } from '../../shared/protocol/methods.ts';
import { NO_CITY } from '../viewport/city/status.ts';
import { DEFAULT_SETTINGS } from '../viewport/frame/settings.ts';
import type { Theme } from '../viewport/types.ts';
import { CLEAR_DESK, NOT_DRAWING } from './drawing.ts';
import { holdAll } from './files.ts';
import { startHistory } from './history.ts';
import { BARE_EASEL, FIRST_BRUSH } from './paint.ts';
import { createPlayback, type Playback } from './playback.ts';
import { CLEAR_RULES_DESK } from './rules.ts';
import { NO_RESULTS } from './results.ts';
import type { DocumentState, StudioState } from './state.ts';
import { NO_STUDIES } from './studies.ts';

/** What the studio needs of the page that shows it. */
export interface Platform {
  connect(): Promise<Outcome<HostClient>>;
  /** Null if the user chose no file. */
  pickFile(): Promise<File | null>;
  download(name: string, content: string | Blob): void;
}

/** What every action and command is given. */
export interface Studio {
  readonly store: StoreApi<StudioState>;
  readonly playback: Playback;
  readonly platform: Platform;
  /** Replaced on reconnecting. */
  host: HostClient;
}

function keeping({ project, files }: OpenProject): Pick<DocumentState, 'history' | 'kept' | 'keptFiles'> {
  const keptFiles = holdAll(files);
  return { history: startHistory(project, keptFiles), kept: project, keptFiles };
}

export const freshDocument = (opened: OpenProject): DocumentState => ({
  documentKey: crypto.randomUUID(),
  ...keeping(opened),
  folder: opened.folder,
  stamps: opened.stamps ?? [],
  folderNews: { changed: [], openElsewhere: false },
  scenarioIndex: 0,
  selection: [],
  sheet: null,
  frame: { target: 'site' },
  drawing: NOT_DRAWING,
  rules: CLEAR_RULES_DESK,
  easel: BARE_EASEL,
  script: null,
  run: null,
  last: null,
  picked: null,
  ...NO_RESULTS,
  ...NO_STUDIES,
  results: new Map(),
  lastImport: null,
  reports: {
    rules: [],
    open: [],
    save: [],
    import: [],
    failedImport: [],
    export: [],
    layers: [],
    files: [],
    traces: [],
    drill: [],
  },
});

interface StudioParts {
  host: HostClient;
  platform: Platform;
  welcome: Welcome;
  opened: OpenProject;
  theme: Theme;
}

export function createStudio({ host, platform, welcome, opened, theme }: StudioParts): Studio {
  const store = createStore<StudioState>(() => ({
    ...freshDocument(opened),
    shell: welcome.shell,
    version: welcome.version,
    projectsFolder: welcome.projectsFolder,
    link: 'up',
    theme: welcome.theme ?? theme,
    view: '3d',
    camera: 'orbit',
    viewSettings: DEFAULT_SETTINGS,
    city: NO_CITY,
    statistics: false,
    desk: CLEAR_DESK,
    brush: FIRST_BRUSH,
    workspace: 'Site',
    dock: 'timeline',
    pace: 1,
    unfolded: new Map(),
    dialog: null,
    notice: null,
    autosaves: [],
    autosaveFault: null,
    tour: welcome.offerTour ? 'offered' : null,
  }));
  return { store, playback: createPlayback(), platform, host };
}
