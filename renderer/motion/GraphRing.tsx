import { interpolateViridis } from 'd3-scale-chromatic';
import { useMemo, type MouseEvent, type ReactNode } from 'react';
import type { Point } from '../../shared/geometry/shapes.ts';
import { countOf, speedsOf } from '../../shared/learning/motion/clips/poses.ts';
import { joinedPoses } from '../../shared/learning/motion/map/graph.ts';
import type { MobilityMap } from '../../shared/learning/motion/map/map.ts';
import { pathOf, type Picking } from './path.ts';

const RADIUS = 250;

/** m/s at the top of the scale of colours. */
const FASTEST = 3;
const COLOURS = Array.from({ length: 12 }, (_, i) => interpolateViridis(0.15 + (0.85 * i) / 11));

/** More would only blacken the ring. */
const MOST_CHORDS = 3000;

/** Poses are laid clockwise from the top, with a gap after each clip. */
function layOut(map: MobilityMap): { turns: Float32Array; at: (pose: number, radius?: number) => Point } {
  const count = countOf(map);
  const gap = Math.min(0.004, 0.15 / map.clips.length);
  const turns = new Float32Array(count);
  map.clips.forEach(({ first, count: poses }, clip) => {
    for (let pose = first; pose < first + poses; pose++)
      turns[pose] = gap * clip + ((1 - gap * map.clips.length) * pose) / count;
  });
  const at = (pose: number, radius = RADIUS): Point => [
    radius * Math.sin(2 * Math.PI * turns[pose]),
    -radius * Math.cos(2 * Math.PI * turns[pose]),
  ];
  return { turns, at };
}

const jumpsFrom = ({ graph }: MobilityMap, pose: number): number[] =>
  [...graph.to.subarray(graph.start[pose], graph.start[pose + 1])].filter(
    (_, i) => graph.cost[graph.start[pose] + i] > 0,
  );

function chord([ax, ay]: Point, [bx, by]: Point): string {
  const bow = 0.5 - Math.hypot(ax - bx, ay - by) / (4.4 * RADIUS);
  return `${pathOf([[ax, ay]])}Q${[bow * (ax + bx), bow * (ay + by), bx, by].map((value) => value.toFixed(1)).join(' ')}`;
}

function backdrop(map: MobilityMap, at: ReturnType<typeof layOut>['at']): ReactNode {
  const rim = Array.from({ length: COLOURS.length + 1 }, () => '');
  speedsOf(map).forEach((speed, pose) => {
    const band =
      map.clusterOf[pose] < 0
        ? COLOURS.length
        : Math.min(COLOURS.length - 1, Math.floor((COLOURS.length * speed) / FASTEST));
    rim[band] += pathOf([at(pose, RADIUS + 8), at(pose, RADIUS + 20)]);
  });
  const joined = joinedPoses(map.graph);
  const every = Math.ceil(joined.length / MOST_CHORDS);
  return (
    <>
      {map.clips.map(({ name, first, count }, clip) => {
        if (count === 0) return null;
        const own = joined.filter((pose) => pose >= first && pose < first + count && pose % every === 0);
        const [x, y] = at(first + (count >> 1), RADIUS + 26);
        const degrees = (Math.atan2(y, x) * 180) / Math.PI + (x < 0 ? 180 : 0);
        const label = name.replace(/\.bvh$| \(synthetic\)$/i, '');
        return (
          <g key={clip}>
            <path
              className="chords"
              d={own
                .flatMap((pose) =>
                  jumpsFrom(map, pose)
                    .slice(0, 1)
                    .map((to) => chord(at(pose), at(to))),
                )
                .join('')}
            />
            {count >= countOf(map) / 150 && (
              <text
                transform={`translate(${x} ${y}) rotate(${degrees})`}
                textAnchor={x < 0 ? 'end' : 'start'}
              >
                {label.length > 14 ? `${label.slice(0, 13)}…` : label}
              </text>
            )}
          </g>
        );
      })}
      {rim.map((d, band) => (
        <path
          key={band}
          d={d}
          stroke={COLOURS[band] ?? 'var(--edge)'}
          strokeWidth={1 + 1800 / countOf(map)}
        />
      ))}
    </>
  );
}

export function GraphRing({ map, pose, onPick }: { map: MobilityMap } & Picking): ReactNode {
  const { turns, at } = useMemo(() => layOut(map), [map]);
  const still = useMemo(() => backdrop(map, at), [map, at]);
  const mates = joinedPoses(map.graph).filter((other) => map.clusterOf[other] === map.clusterOf[pose]);

  function pick({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): void {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const turn = (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
    onPick(turns.findLastIndex((own) => own <= turn));
  }

  return (
    <>
      <svg
        className="motion-ring"
        viewBox="-370 -370 740 740"
        role="img"
        aria-label="Motion graph"
        onClick={pick}
      >
        {still}
        <path
          className="chosen"
          d={jumpsFrom(map, pose)
            .map((to) => chord(at(pose), at(to)))
            .join('')}
        />
        <path
          className="mates"
          d={mates.map((other) => pathOf([at(other, RADIUS + 2), at(other, RADIUS + 2.1)])).join('')}
        />
        <circle cx={at(pose)[0]} cy={at(pose)[1]} r={6} />
      </svg>
      <p className="caption note">
        <span className="clipped">
          Grey: each pose’s smoothest transition. Blue: all of the chosen pose’s. Orange: its cluster.
        </span>
        <span className="lab-scale">
          0
          <span>
            {COLOURS.map((background) => (
              <i key={background} style={{ background }} />
            ))}
          </span>
          {FASTEST} m/s
        </span>
      </p>
    </>
  );
}
