import { useEffect, useState } from 'react';
import type { PersonState, Snapshot } from '../../shared/drill/result.ts';
import { useStudio, useStudioState } from '../store/context.ts';

/** Milliseconds. Often enough to read, without rendering for every snapshot. */
const REFRESH = 400;

export interface PersonNews {
  snapshot: Snapshot | null;
  /** Only a running drill knows this much. */
  state: PersonState | null;
}

/** Keeps up with one person, given as an index into the snapshot. */
export function usePerson(person: number): PersonNews {
  const studio = useStudio();
  const job = useStudioState((state) => state.run?.job);
  const [snapshot, setSnapshot] = useState(() => studio.playback.latest());
  const [heard, setHeard] = useState<{ job: string; person: PersonState } | null>(null);
  useEffect(() => {
    let asked: Snapshot | null | undefined;
    const refresh = (): void => {
      if (asked === studio.playback.latest()) return;
      setSnapshot((asked = studio.playback.latest()));
      if (job && asked) void studio.host.call('drill.person', { job, id: person + 1 });
    };
    const stopListening = studio.host.on('drill.personState', setHeard);
    const timer = setInterval(refresh, REFRESH);
    refresh();
    return () => {
      clearInterval(timer);
      stopListening();
    };
  }, [studio, job, person]);
  return {
    snapshot,
    state: heard && heard.job === job && heard.person.id === person + 1 ? heard.person : null,
  };
}
