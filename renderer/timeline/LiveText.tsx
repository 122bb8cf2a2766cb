import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Snapshot } from '../../shared/drill/result.ts';
import { useStudio } from '../store/context.ts';

/** Text that follows the drill's snapshots by writing to the page itself, without a React render. */
export function LiveText({ read }: { read: (snapshot: Snapshot | null) => string }): ReactNode {
  const { playback } = useStudio();
  const span = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    function update(): void {
      const text = read(playback.latest());
      if (span.current && span.current.textContent !== text) span.current.textContent = text;
    }
    update();
    return playback.subscribe(update);
  }, [playback, read]);
  return <span ref={span} />;
}
