// Electron as its types and documentation describe it, as far as the shell uses it.
import { EventEmitter } from 'node:events';
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron';
import { vi } from 'vitest';
import { ChannelMain, type PortMain } from './ports.ts';
import { Utility } from './utility.ts';

/** Emits an event that listeners may prevent. True if none did. */
export function attempt(emitter: EventEmitter, name: string, details = {}) {
  let allowed = true;
  emitter.emit(name, { ...details, preventDefault: () => (allowed = false) });
  return allowed;
}

export class Contents extends EventEmitter {
  mainFrame = { parent: null, url: 'about:blank' };
  /** The preload's `ipcRenderer`, which is new after each load. */
  renderer = new EventEmitter();
  setWindowOpenHandler = vi.fn();
  reload = vi.fn();
  undo = vi.fn();
  copy = vi.fn();
  redo = vi.fn();

  postMessage(channel: string, message: unknown, ports: PortMain[]) {
    setImmediate(() => this.renderer.emit(channel, { ports }, message));
  }
}

export function standIn() {
  const state = {
    ready: false,
    exited: false,
    windows: [] as BrowserWindow[],
    processes: [] as Utility[],
    menu: [] as MenuItemConstructorOptions[],
    schemes: [] as { scheme: string }[],
    handlers: new Map<string, (request: Request) => Promise<Response>>(),
  };
  function needReady(what: string) {
    if (!state.ready) throw new Error(`${what} can only be used after the app is ready.`);
  }

  const becomesReady = new Promise((resolve) => setImmediate(() => resolve((state.ready = true))));
  const app = Object.assign(new EventEmitter(), {
    whenReady: () => becomesReady,
    quit: () => attempt(app, 'will-quit') && app.exit(),
    exit: (): boolean => (state.exited = true),
  });
  const fetchPage = (url: string) => state.handlers.get(url.split(':')[0])!(new Request(url));

  class BrowserWindow extends EventEmitter {
    readonly options: BrowserWindowConstructorOptions;
    webContents = new Contents();
    setTitle = vi.fn();
    setDocumentEdited = vi.fn();
    private destroyed = false;

    constructor(options: BrowserWindowConstructorOptions) {
      super();
      needReady('BrowserWindow');
      this.options = options;
      state.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    async loadURL(url: string) {
      await fetchPage(url);
      this.webContents.mainFrame.url = url;
    }

    isDestroyed = () => this.destroyed;

    close() {
      if (this.destroyed) throw new TypeError('Object has been destroyed');
      if (!attempt(this, 'close')) return;
      this.destroyed = true;
      app.emit('window-all-closed');
    }
  }

  const defaultSession = { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() };
  const electron = {
    app,
    BrowserWindow,
    MessageChannelMain: ChannelMain,
    ipcMain: new EventEmitter(),
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() },
    Menu: {
      buildFromTemplate: (items: MenuItemConstructorOptions[]) => ({ items }),
      setApplicationMenu: ({ items }: { items: MenuItemConstructorOptions[] }) => (state.menu = items),
    },
    protocol: {
      registerSchemesAsPrivileged(schemes: typeof state.schemes) {
        if (state.ready || state.schemes.length > 0) throw new Error('Register once, before ready.');
        state.schemes = schemes;
      },
      handle(scheme: string, handler: (request: Request) => Promise<Response>) {
        needReady('protocol.handle');
        state.handlers.set(scheme, handler);
      },
    },
    session: {
      get defaultSession() {
        needReady('session');
        return defaultSession;
      },
    },
    utilityProcess: {
      fork(entry: string) {
        needReady('utilityProcess');
        state.processes.push(new Utility(entry));
        return state.processes.at(-1);
      },
    },
  };
  return { electron, state, fetchPage };
}
