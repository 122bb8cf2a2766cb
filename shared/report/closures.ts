// What the scenario's events shut. A reader must not take a closed gate on the plan for a way out.
import type { Scenario } from '../project/scenario.ts';
import { seconds } from './words.ts';

/** By the id of each place that is ever closed, words such as "closed from the start". */
export function closuresOf({ events }: Pick<Scenario, 'events'>): Map<string, string> {
  const spans = new Map<string, { from: number; to?: number }[]>();
  for (const { at, close, open } of events.toSorted((a, b) => a.at - b.at)) {
    if (close !== undefined) {
      const own = spans.get(close) ?? [];
      if (own.every(({ to }) => to !== undefined)) spans.set(close, [...own, { from: at }]);
    }
    const last = open === undefined ? undefined : spans.get(open)?.at(-1);
    if (last) last.to ??= at;
  }
  return new Map(
    [...spans].flatMap(([id, own]) => {
      const times = own
        .filter(({ from, to }) => from !== to)
        .map(
          ({ from, to }) =>
            `from ${from === 0 ? 'the start' : seconds(from)}${to === undefined ? '' : ` to ${seconds(to)}`}`,
        );
      return times.length > 0 ? [[id, `closed ${times.join(' and ')}`]] : [];
    }),
  );
}
