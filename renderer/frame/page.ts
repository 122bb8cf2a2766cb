import { handleKeyDown } from '../commands/keyboard.ts';
import { isUnsaved, windowTitle } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { deskOf, hasUnsavedTracks } from '../video-tracking/desk.ts';
import type { Theme } from '../viewport/types.ts';

const THEME_KEY = 'muster.theme';

/** Browsers may refuse storage, and a theme is not worth failing for. */
function withStorage<T>(work: (storage: Storage) => T): T | null {
  try {
    return work(localStorage);
  } catch {
    return null;
  }
}

/** Until the host has answered: the one chosen last at this address, or else the system's. */
export function preferredTheme(): Theme {
  const stored = withStorage((storage) => storage.getItem(THEME_KEY));
  if (stored === 'dark' || stored === 'light') return stored;
  return matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark';
}

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

/** Ties what lies outside React to the studio: title, theme, shortcuts and the question before leaving. */
export function bindPage(studio: Studio): void {
  const { store } = studio;
  document.title = windowTitle(store.getState());
  applyTheme(store.getState().theme);
  store.subscribe((state, before) => {
    document.title = windowTitle(state);
    if (state.theme === before.theme) return;
    applyTheme(state.theme);
    withStorage((storage) => storage.setItem(THEME_KEY, state.theme));
    void studio.host.call('session.themeChosen', { theme: state.theme });
  });
  window.addEventListener('keydown', (event) => handleKeyDown(studio, event));
  // On the desktop, the main process asks.
  window.addEventListener('beforeunload', (event) => {
    const wouldLose = isUnsaved(store.getState()) || hasUnsavedTracks(deskOf(studio).getState());
    if (store.getState().shell === 'browser' && wouldLose) event.preventDefault();
  });
}
