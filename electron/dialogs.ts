import { extname } from 'node:path';
import type { BrowserWindow, OpenDialogOptions } from 'electron';
import type { Desktop } from '../host/session/handlers.ts';
import type { ElectronApi } from './api.ts';

interface Dialogs extends Pick<Desktop, 'pickProject' | 'pickSaveFolder' | 'pickSaveFile' | 'pickPlan'> {
  askBeforeClosing(): Promise<'save' | 'discard' | 'stay'>;
  /** True to load the studio again. */
  askAfterCrash(reason: string): Promise<boolean>;
}

const IMPORTABLE = 'osm xml pbf geojson json dxf wkt gpx gltf glb obj png jpg jpeg'.split(' ');

export function createDialogs({ dialog }: ElectronApi, window: BrowserWindow): Dialogs {
  async function pickOne(options: OpenDialogOptions): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, options);
    return canceled ? null : (filePaths.at(0) ?? null);
  }

  return {
    pickProject: () => pickOne({ title: 'Open Project Folder', properties: ['openDirectory'] }),
    pickPlan: () =>
      pickOne({
        title: 'Import Plan',
        properties: ['openFile'],
        filters: [
          { name: 'Plans, Models and Pictures', extensions: IMPORTABLE },
          { name: 'All Files', extensions: ['*'] },
        ],
      }),
    async pickSaveFolder(suggestion): Promise<string | null> {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title: 'Save Project as Folder',
        defaultPath: suggestion,
        properties: ['createDirectory'],
      });
      return canceled || !filePath ? null : filePath;
    },
    async pickSaveFile(suggestion): Promise<string | null> {
      const ending = extname(suggestion).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestion,
        filters: ending ? [{ name: `${ending.toUpperCase()} Files`, extensions: [ending] }] : [],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled || !filePath ? null : filePath;
    },
    async askBeforeClosing(): ReturnType<Dialogs['askBeforeClosing']> {
      const { response } = await dialog.showMessageBox(window, {
        type: 'warning',
        message: 'Save your changes before closing?',
        detail: 'If you do not save them, they will be lost.',
        buttons: ['Save', 'Don’t Save', 'Cancel'],
        defaultId: 0,
        cancelId: 2,
        noLink: true,
      });
      return (['save', 'discard', 'stay'] as const)[response];
    },
    async askAfterCrash(reason): Promise<boolean> {
      const { response } = await dialog.showMessageBox(window, {
        type: 'error',
        message: `The studio’s window stopped working (${reason}).`,
        detail:
          'Saved projects are safe. Reload to recover your unsaved changes, up to the last few seconds.',
        buttons: ['Reload', 'Quit'],
        defaultId: 0,
        cancelId: 1,
        noLink: true,
      });
      return response === 0;
    },
  };
}
