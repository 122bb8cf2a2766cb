import type { DrillResult } from '../../shared/drill/result.ts';
import { isStale } from '../store/freshness.ts';
import type { StudioState } from '../store/state.ts';
import { titleOf } from '../store/subjects.ts';
import { capitalised, countedPeople, formatDuration, formatWhole } from '../text/format.ts';

interface Variant {
  title: string;
  /** The clearance time, or why there is none. */
  outcome: string;
  detail: string;
  /** Against the first scenario, where both cleared and neither is out of date. */
  difference: string | null;
  /** Of the longest clearance time. */
  share: number;
  state: 'cleared' | 'failed' | 'stale' | 'none';
}

const clearanceOf = ({ people, clearanceSeconds }: DrillResult): number | null =>
  people.placed > 0 ? clearanceSeconds : null;

export function outcomeOf(result: DrillResult): string {
  const seconds = clearanceOf(result);
  if (seconds !== null) return formatDuration(seconds);
  const trapped = `${formatWhole(result.people.trapped)} trapped`;
  return { cleared: 'Nobody', trapped, timeLimit: 'Time ran out', stopped: 'Stopped' }[result.status];
}

function describeDifference(seconds: number): string {
  if (Math.round(100 * seconds) === 0) return 'same';
  return `${seconds > 0 ? '+' : '−'}${formatDuration(Math.abs(seconds))}`;
}

/** Each scenario's last result, side by side. */
export function compareVariants(state: Pick<StudioState, 'history' | 'keptFiles' | 'results'>): Variant[] {
  const {
    results,
    history: { present: project },
  } = state;
  const runs = project.scenarios.map(({ id }) => {
    const finished = results.get(id);
    const stale = finished !== undefined && isStale(finished.inputs, state);
    return {
      result: finished?.result,
      stale,
      seconds: finished && !stale ? clearanceOf(finished.result) : null,
    };
  });
  const longest = Math.max(...runs.map(({ seconds }) => seconds ?? 0));
  const base = runs.at(0)?.seconds ?? null;
  return runs.map(({ result, stale, seconds }, index): Variant => {
    const title = titleOf(project.scenarios[index]);
    if (!result) return { title, outcome: 'Not run', detail: '', difference: null, share: 0, state: 'none' };
    return {
      title,
      outcome: outcomeOf(result),
      detail: stale
        ? 'Out of date'
        : `${countedPeople(result.people.placed)} · ${capitalised(result.preset)}`,
      difference: index > 0 && seconds !== null && base !== null ? describeDifference(seconds - base) : null,
      share: seconds ? seconds / longest : 0,
      state: stale ? 'stale' : seconds === null ? 'failed' : 'cleared',
    };
  });
}
