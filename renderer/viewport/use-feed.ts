import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type { SnapshotFeed } from './types.ts';

export const useFeed = <T>(feed: SnapshotFeed, read: () => T): T =>
  useSyncExternalStore(
    useCallback((listener: () => void) => feed.subscribe(listener), [feed]),
    read,
  );

/** The gates and exits that are closed. Renders again only when they change, not for each snapshot. */
export function useClosed(feed: SnapshotFeed): ReadonlySet<string> {
  const text = useFeed(feed, () => JSON.stringify(feed.latest()?.closed ?? []));
  return useMemo(() => new Set<string>(JSON.parse(text)), [text]);
}
