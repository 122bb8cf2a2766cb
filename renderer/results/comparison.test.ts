import { expect, test } from 'vitest';
import type { DrillResult } from '../../shared/drill/result.ts';
import { inputsOf } from '../store/freshness.ts';
import { startHistory } from '../store/history.ts';
import { CLEARED, fairground } from '../testing/studio.ts';
import { compareVariants } from './comparison.ts';

const documentOf = (project) => ({ history: startHistory(project), keptFiles: new Map() });

function compare(night: Partial<DrillResult>, { changed = false } = {}) {
  const project = fairground();
  const results = new Map(
    project.scenarios.map((scenario, i) => {
      const result = { ...CLEARED, ...(i > 0 && night) };
      return [
        scenario.id,
        { result, inputs: inputsOf(documentOf(project), scenario), problems: [], curve: [], snapshot: null },
      ];
    }),
  );
  const now = structuredClone(project);
  if (changed) now.scenarios[0].seed++;
  return compareVariants({ ...documentOf(now), results });
}

test('a variant is set against the first scenario', () => {
  expect(compare({ clearanceSeconds: 123, preset: 'design' })).toMatchObject([
    { outcome: '1 min 1.5 s', difference: null, share: 0.5 },
    { outcome: '2 min 3 s', difference: '+1 min 1.5 s', share: 1, detail: '50 people · Design' },
  ]);
  expect(compare({ clearanceSeconds: 60 })[1].difference).toBe('−1.5 s');
});

test('nothing is compared with a result that is out of date, or that left people behind', () => {
  expect(compare({ clearanceSeconds: 30 }, { changed: true })).toMatchObject([
    { state: 'stale', share: 0 },
    { state: 'cleared', difference: null },
  ]);
  const people = { ...CLEARED.people, out: 43, trapped: 7 };
  expect(compare({ status: 'trapped', clearanceSeconds: null, people })[1]).toMatchObject({
    outcome: '7 trapped',
    state: 'failed',
    difference: null,
  });
});
