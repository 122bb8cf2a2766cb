import type { DrillResult } from '../drill/result.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import type { RecordedEvent } from './recording.ts';

function titleOn({ gates, exits, assemblyAreas }: Site, id: string): string {
  return [...gates, ...exits, ...assemblyAreas].find((item) => item.id === id)?.name || id;
}

/** What a scenario has happen, in order of time. */
export const plannedEvents = (site: Site, { events }: Scenario): RecordedEvent[] =>
  events
    .toSorted((a, b) => a.at - b.at)
    .flatMap(({ at: seconds, close, open, incident }): RecordedEvent[] => [
      ...(close === undefined
        ? []
        : [{ seconds, kind: 'close', title: `${titleOn(site, close)} closes` } as const]),
      ...(open === undefined
        ? []
        : [{ seconds, kind: 'open', title: `${titleOn(site, open)} opens` } as const]),
      ...(incident ? [{ seconds, kind: 'incident', title: 'An incident begins' } as const] : []),
    ]);

/** What happened in the time that the frames cover. */
export function eventsOf(
  site: Site,
  scenario: Scenario,
  frames: readonly { seconds: number; exits: Record<string, number> }[],
  result: DrillResult | null,
): RecordedEvent[] {
  const filled = site.assemblyAreas.flatMap(({ id, capacity = Infinity }): RecordedEvent[] => {
    const frame = frames.find(({ exits }) => exits[id] >= capacity);
    return frame ? [{ seconds: frame.seconds, kind: 'full', title: `${titleOn(site, id)} is full` }] : [];
  });
  const alarm: RecordedEvent[] =
    typeof result?.alarmSeconds === 'number'
      ? [{ seconds: result.alarmSeconds, kind: 'alarm', title: 'The alarm is raised' }]
      : [];
  return [...plannedEvents(site, scenario), ...filled, ...alarm]
    .filter(({ seconds }) => seconds <= (frames.at(-1)?.seconds ?? 0))
    .toSorted((a, b) => a.seconds - b.seconds);
}
