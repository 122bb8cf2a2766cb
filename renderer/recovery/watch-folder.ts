import { sameData } from '../store/same-data.ts';
import type { Studio } from '../store/studio.ts';
import { standingOf } from './standing.ts';

/** It asks rather than have the host watch, since network and synced disks send no events. */
const EVERY_MS = 3000;

/** Keeps `folderNews` up to date, and lets the host know what this page has open. */
export function watchFolder(studio: Studio): void {
  const { store } = studio;
  let waiting = 0;

  async function attend(): Promise<void> {
    const asked = store.getState();
    if (asked.link !== 'up') return;
    waiting++;
    const news = await studio.host.call('project.attend', standingOf(asked));
    waiting--;
    const { stamps, folder, folderNews } = store.getState();
    const isCurrent = stamps === asked.stamps && folder === asked.folder;
    if (news.ok && isCurrent && !sameData(news.value, folderNews)) store.setState({ folderNews: news.value });
  }

  store.subscribe((state, before) => {
    const moved = state.documentKey !== before.documentKey || state.folder !== before.folder;
    if (moved || state.link !== before.link) void attend();
  });
  setInterval(() => {
    if (waiting === 0 && store.getState().folder !== null) void attend();
  }, EVERY_MS);
  void attend();
}
