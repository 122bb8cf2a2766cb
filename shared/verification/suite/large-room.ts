import { cumulative, fixed, within } from '../kit/figures.ts';
import { box, doorway, LIMIT_SECONDS, withDoorways } from '../kit/plans.ts';
import type { Series } from '../../markup/plot.ts';
import type { Outputs, VerificationTest } from '../test.ts';

const leaving = (label: string, { result, passages }: Outputs): Series => ({
  label,
  mark: 'line',
  points: cumulative(
    Object.keys(result.gates)
      .flatMap(passages)
      .toSorted((a, b) => a.seconds - b.seconds),
  ),
});

export const largeRoom: VerificationTest = {
  id: 'rimea-9',
  number: 'RiMEA 9',
  title: 'Leaving a large room',
  quick: false,
  setup:
    'A thousand people leave a room of 20 × 20 m at once, by four 1 m doors. Then the two doors in the north wall are shut.',
  criterion: 'The time roughly doubles. RiMEA asks for this to be documented, not failed.',
  ownCriterion: 'It doubles to within 15 %.',
  departures: 'Some sources give the room as 30 × 20 m.',
  build() {
    const room = box(0, 0, 20, 20);
    const north = [doorway('north-west', [2.5, 20], 'north'), doorway('north-east', [17.5, 20], 'north')];
    const south = [doorway('south-west', [2.5, 0], 'south'), doorway('south-east', [17.5, 0], 'south')];
    const common = { limitSeconds: LIMIT_SECONDS, crowds: [{ id: 'people', count: 1000, area: room }] };
    return {
      site: withDoorways([room], [...north, ...south]),
      scenarios: [
        { id: 'four-doors', name: 'Four doors', ...common },
        {
          id: 'two-doors',
          name: 'Two doors',
          ...common,
          events: north.map(({ gate }) => ({ at: 0, close: gate.id })),
        },
      ],
    };
  },
  examine(run) {
    const [four, two] = ['four-doors', 'two-doors'].map((scenario) => run({ scenario }));
    const [quick, slow] = [four, two].map(({ result }) => result.simulatedSeconds);
    return {
      checks: [
        {
          measured: `Four doors take ${fixed(quick)} s and two take ${fixed(slow)} s: ${fixed(slow / quick, 2)} times as long.`,
          passed: within(slow / quick, 1.7, 2.3),
        },
      ],
      plots: [
        { x: 'Time (s)', y: 'People out', series: [leaving('Four doors', four), leaving('Two doors', two)] },
      ],
    };
  },
};
