import { cumulative } from '../kit/figures.ts';
import { acrossEastward, box, LIMIT_SECONDS, point, segment, walledIn } from '../kit/plans.ts';
import type { Outputs, VerificationTest } from '../test.ts';

const countsOf = ({ passages }: Outputs): number[] => ['short', 'long'].map((line) => passages(line).length);

export const routeChoice: VerificationTest = {
  id: 'rimea-14',
  number: 'RiMEA 14',
  title: 'Choice of route',
  quick: true,
  setup:
    'Two corridors, 2 m wide, join a room to its goal. The short one goes down one stair and up another; the long one stays level, and takes a lone walker about a third longer. Ten people go freely, then by a waypoint on the long route; then 300 go freely.',
  criterion:
    'It is reported whether people take the short route, the long one or both, and whether that can be set.',
  ownCriterion:
    'The ten all take the short route, which is the quicker, unless the waypoint sends them all the long way.',
  departures: 'The sources give no dimensions.',
  build() {
    const room = box(-10, -4, 0, 6);
    const few = { id: 'people', count: 10, area: room };
    const detour = [box(1, 0, 3, 14), box(1, 12, 21, 14), box(19, 0, 21, 14)];
    return {
      site: {
        ...walledIn([room, box(0, 0, 24, 2), ...detour]),
        slopes: [
          { id: 'down', area: box(4, 0, 9, 2), up: segment(9, 1, 4, 1) },
          { id: 'up', area: box(13, 0, 18, 2), up: segment(13, 1, 18, 1) },
        ],
        countingLines: [
          { id: 'short', line: acrossEastward(11, 0, 2) },
          { id: 'long', line: acrossEastward(11, 12, 14) },
        ],
        exits: [{ id: 'goal', area: box(23, 0, 24, 2) }],
      },
      scenarios: [
        { id: 'few', name: 'Ten people', crowds: [few] },
        {
          id: 'sent',
          name: 'Ten, by a waypoint',
          crowds: [{ ...few, route: { waypoints: [{ at: point(14, 13), radius: 1.5 }] } }],
        },
        { id: 'many', name: '300 people', crowds: [{ ...few, count: 300 }] },
      ].map((scenario) => ({ ...scenario, limitSeconds: LIMIT_SECONDS })),
    };
  },
  examine(run) {
    const [few, sent, many] = ['few', 'sent', 'many'].map((scenario) =>
      run({ scenario, tracks: scenario !== 'many' }),
    );
    const [short, long] = countsOf(many);
    return {
      checks: [
        { measured: `${countsOf(few)[0]} of 10 take the short route.`, passed: countsOf(few)[0] === 10 },
        {
          measured: `With the waypoint, ${countsOf(sent)[1]} of 10 take the long one.`,
          passed: countsOf(sent)[1] === 10,
        },
        { measured: `Of 300, ${short} take the short route and ${long} the long one.` },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'People past the middle, of 300',
          series: [
            { label: 'Short route', mark: 'line', points: cumulative(many.passages('short')) },
            { label: 'Long route', mark: 'line', points: cumulative(many.passages('long')) },
          ],
        },
      ],
      paths: [...few.tracks, ...sent.tracks],
    };
  },
};
