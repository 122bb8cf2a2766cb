import type { BrowserWindow } from 'electron';
import type { Desktop } from '../host/session/handlers.ts';
import type { Session } from '../host/session/session.ts';
import type { MenuCommand } from '../shared/protocol/methods.ts';
import type { ElectronApi } from './api.ts';
import { createDialogs } from './dialogs.ts';
import { menuTemplate, textFieldMenu, type MenuActions } from './menus.ts';

/** The studio's controls all fit into this. */
export const LEAST_WINDOW = { width: 960, height: 600 };

export function createWindow(electron: ElectronApi, preload: string, icon: string): BrowserWindow {
  const window = new electron.BrowserWindow({
    title: 'Muster',
    icon,
    width: 1440,
    height: 900,
    minWidth: LEAST_WINDOW.width,
    minHeight: LEAST_WINDOW.height,
    backgroundColor: '#14171c',
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
      // It would download dictionaries.
      spellcheck: false,
    },
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) electron.Menu.buildFromTemplate(textFieldMenu()).popup({ window });
  });
  return window;
}

/** Keeps the window's title, menus and closing in step with the studio inside it. */
export function manageWindow(
  electron: ElectronApi,
  window: BrowserWindow,
  mac: boolean,
  { emit, abandon }: Pick<Session, 'emit' | 'abandon'>,
): Desktop {
  const { Menu } = electron;
  const dialogs = createDialogs(electron, window);
  const actions: MenuActions = {
    run: (id) => emit('menu.command', { id }),
    editText: (action) => window.webContents[action](),
  };
  let unsaved = false;
  let asking = false;
  let shownCommands = '';

  function showMenus(commands: MenuCommand[]): void {
    // Rebuilding closes a menu that is open.
    if (JSON.stringify(commands) === shownCommands) return;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(commands, mac, actions)));
    shownCommands = JSON.stringify(commands);
  }

  function closeWindow(): void {
    unsaved = false;
    window.close();
  }

  async function askBeforeClosing(): Promise<void> {
    asking = true;
    const answer = await dialogs.askBeforeClosing().finally(() => (asking = false));
    if (answer === 'save') emit('window.saveAndClose', null);
    if (answer !== 'discard') return;
    abandon();
    closeWindow();
  }

  window.on('close', (event) => {
    if (!unsaved) return;
    event.preventDefault();
    if (!asking) void askBeforeClosing();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    unsaved = false;
    if (reason === 'clean-exit') return;
    void dialogs.askAfterCrash(reason).then((again) => (again ? window.webContents.reload() : closeWindow()));
  });
  showMenus([]);

  return {
    ...dialogs,
    closeWindow,
    updateWindow(state): void {
      unsaved = state.unsaved;
      window.setTitle(state.title);
      if (mac) window.setDocumentEdited(unsaved);
      showMenus(state.commands);
    },
  };
}
