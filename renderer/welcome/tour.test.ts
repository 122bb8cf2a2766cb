import { expect, test } from 'vitest';
import { openStudio } from '../testing/studio.ts';
import { showStep } from './tour.ts';

test('the first start offers the tour beside the playing drill, and declining is remembered', async () => {
  const { studio, host, state } = await openStudio({ autoplay: true, offerTour: true });
  expect(state()).toMatchObject({ tour: 'offered', dialog: null, run: { paused: false } });
  showStep(studio, null);
  expect(state().tour).toBeNull();
  expect(host.asked('session.tourSeen')).toHaveLength(1);
});
