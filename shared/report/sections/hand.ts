import { boundsOf } from '../../geometry/measure.ts';
import type { Bounds } from '../../geometry/shapes.ts';
import { legend, markup, type Markup, type Part } from '../../markup/markup.ts';
import { WIDE, type Canvas } from '../figures/canvas.ts';
import { markOf, SAMPLES } from '../figures/plan.ts';
import type { Limit } from '../hand/calculate.ts';
import { block, list, table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { coordinates, figure, fixed, minutes, people, seconds } from '../words.ts';

/** Metres shown round the openings. */
const SURROUNDINGS = 30;

function method({ site, scenario }: Report): Markup {
  return block(
    'Method',
    list([
      'Time = people ÷ (clear width × rate). Walking, delays before moving and waiting at signals or counters are not in it.',
      'The widths are those of a minimum cut. Of the ways to ring people off from the exits and assembly areas, it is the one with the most people for its width. So openings side by side add up, and of openings in series only the narrowest counts.',
      'A width is measured on the plan, from wall to wall or along an exit’s open sides, with nothing taken off for the edges. A gap of 0.4 m or less counts for nothing.',
      'People count from where they start in the run shown, and are taken to share the openings in the best way that their assigned exits and the assembly areas’ capacities allow.',
      scenario.events.length > 0 &&
        'Whatever closes for good does not count, however late it closes, and nor does a danger zone’s ground. What opens again counts in full.',
      site.gates.some(({ rate, direction }) => rate !== undefined || direction !== 'both') &&
        'A turnstile passes at most its own rate, and a one-way gate counts only its way.',
      site.slopes.length > 0 &&
        'Stairs and ramps count at the same rate as level ground. Guidance commonly gives stairs a lower one.',
    ]),
  );
}

function openingsFigure({ site }: Report, canvas: Canvas, { openings }: Limit): Markup {
  const lines = openings.flatMap((opening) => opening.lines);
  const [west, south, east, north] = boundsOf(lines.flat());
  const bounds = [west, south, east, north].map((side, i) =>
    i < 2 ? Math.max(canvas.bounds[i], side - SURROUNDINGS) : Math.min(canvas.bounds[i], side + SURROUNDINGS),
  ) as Bounds;
  return markup`<figure>${canvas.view({
    title: 'The limiting widths',
    bounds,
    size: [WIDE, bounds[3] - bounds[1] > 5 * SURROUNDINGS ? 480 : 270],
    under: site.exits.map(({ area }) => markup`<path class="way-out" d="${canvas.rings([area])}"/>`),
    over: markup`<path class="cut" d="${canvas.lines(lines)}"/>`,
    labels: openings.map(({ at }, i) => ({ text: markOf('opening', i), at })),
  })}${legend([
    [markup`<path class="cut" d="${SAMPLES.stroke}"/>`, 'Limiting width (W)'],
    [markup`<path class="way-out" d="${SAMPLES.patch}"/>`, 'Exit'],
  ])}</figure>`;
}

export function handSection(report: Report, canvas: Canvas): Markup {
  const { hand, rate, result, study } = report;
  if (!hand.known) return markup`<p><b>It cannot be worked out.</b> ${hand.reason}</p>${method(report)}`;
  const { ground, doors, leavers } = hand;
  const row = (name: string, limit: Limit | null): Part[][] =>
    limit
      ? [
          [
            name,
            figure(limit.people),
            fixed(limit.width, 2),
            fixed(60 * limit.flow, 1),
            seconds(limit.seconds),
          ],
        ]
      : [];
  const worst = ground && ground.seconds >= hand.seconds ? ground : (doors as Limit);
  const isByWidth = Math.abs(60 * worst.flow - worst.width * rate) < 0.01;
  const flow = isByWidth
    ? `(${fixed(worst.width, 2)} m × ${figure(rate, 3)} per m and min)`
    : `${fixed(60 * worst.flow, 1)} per min`;
  const others = result.people.placed - leavers;
  return markup`<p class="formula">${people(worst.people)} ÷ ${flow} = <b>${seconds(hand.seconds)}</b>${hand.seconds >= 60 && ` (${minutes(hand.seconds)})`}</p>
${table(
  'Beside the simulation',
  ['', '#People', '#Clear width, m', '#Persons/min', '#Time'],
  [
    ...row('By hand: the limiting widths on open ground', ground),
    ...row(`By hand: the doors of the slowest building, “${doors?.openings[0].title}”`, doors),
    [
      study ? 'Simulated: mean clearance time' : 'Simulated: clearance time',
      figure(result.people.placed),
      '',
      '',
      seconds(study ? study.clearance.mean : result.clearanceSeconds),
    ],
  ],
  `${ground && doors ? 'The longer of the two times by hand counts. ' : ''}${ground && ground.people < leavers ? 'The other people start beyond these widths, or have other ways out. ' : ''}${others > 0 ? `The calculation leaves out ${people(others)} who did not walk to an exit or an assembly area.` : ''}`,
)}
${
  ground && [
    table(
      'The limiting widths',
      ['Mark', 'Near', '#Clear width, m', '#Persons/min'],
      ground.openings.map(({ title, at, width, flow: own }, i) => [
        tag(markOf('opening', i)),
        title ?? coordinates(at),
        fixed(width, 2),
        fixed(60 * own, 1),
      ]),
    ),
    block('Where they are', openingsFigure(report, canvas, ground)),
  ]
}${method(report)}`;
}
