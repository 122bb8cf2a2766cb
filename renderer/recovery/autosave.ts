import { hasCode } from '../actions/messages.ts';
import { changesSince, type HeldFiles } from '../store/files.ts';
import { filesOf, isUnsaved, projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { standingOf } from './standing.ts';

/** It waits for a pause this long, but in steady work no longer than `LONGEST_MS`. */
const PAUSE_MS = 1000;
const LONGEST_MS = 10_000;
/** Encoding paint holds up the page, so it rests this many times as long as the last write held it. */
const REST = 20;
const LONGEST_REST_MS = 30_000;

const NONE: HeldFiles = new Map();

const WATCHED = ['documentKey', 'history', 'kept', 'keptFiles', 'folder', 'stamps', 'link'] as const;

/**
 * Keeps a copy of unsaved work with the host, and has it removed once the work is saved or given up.
 * Returns a function that writes at once whatever is waiting.
 */
export function keepAutosaving(studio: Studio): () => void {
  const { store } = studio;
  /** The files in the host's autosave of this document; null if it is known to have no autosave. */
  let stored: HeldFiles | null = null;
  /** Raised by a discard, so that the answer to an earlier write is ignored. */
  let era = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waitingSince: number | null = null;
  let restUntil = 0;
  let isWriting = false;

  function writeIn(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void write(), delay);
  }

  async function write(): Promise<void> {
    if (isWriting) return writeIn(PAUSE_MS);
    const state = store.getState();
    waitingSince = null;
    if (state.link !== 'up') return;
    const [began, sentIn, held] = [performance.now(), era, filesOf(state)];
    const { added, changed } = changesSince(stored ?? NONE, held);
    const work = { project: projectOf(state), paths: [...held.keys()], files: [...added, ...changed] };
    const answer = studio.host.call('autosave.write', { ...standingOf(state), ...work });
    restUntil = performance.now() + Math.min(LONGEST_REST_MS, REST * (performance.now() - began));
    isWriting = true;
    const { ok, problems } = await answer;
    isWriting = false;
    if (sentIn !== era) return;
    stored = ok ? held : NONE;
    const isPassing = hasCode(problems, 'autosave.incomplete') || hasCode(problems, 'link.closed');
    const autosaveFault = ok || isPassing ? null : problems[0];
    if (autosaveFault !== store.getState().autosaveFault) store.setState({ autosaveFault });
    if (!ok) writeIn(isPassing ? PAUSE_MS : LONGEST_MS);
  }

  function discard(document: string): void {
    clearTimeout(timer);
    [stored, waitingSince] = [null, null];
    era++;
    void studio.host.call('autosave.discard', { document });
    if (store.getState().autosaveFault) store.setState({ autosaveFault: null });
  }

  store.subscribe((_, before) => {
    // Another listener may have changed it again.
    const state = store.getState();
    if (WATCHED.every((key) => state[key] === before[key])) return;
    if (state.documentKey !== before.documentKey) {
      discard(before.documentKey);
      // It may have been recovered, and so have an autosave already.
      stored = NONE;
    }
    if (state.link !== 'up') return;
    if (!isUnsaved(state)) {
      if (stored !== null) discard(state.documentKey);
      return;
    }
    stored ??= NONE;
    const now = performance.now();
    waitingSince ??= now;
    writeIn(Math.max(restUntil, Math.min(now + PAUSE_MS, waitingSince + LONGEST_MS)) - now);
  });
  return () => {
    if (waitingSince === null) return;
    clearTimeout(timer);
    void write();
  };
}
