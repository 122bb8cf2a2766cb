import { useMemo, type ReactNode } from 'react';
import { boundsOf } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { MobilityMap } from '../../shared/learning/motion/map/map.ts';
import { MOVE_POSES, Reach, Track } from '../../shared/learning/motion/map/reach.ts';
import { counted } from '../text/format.ts';
import { SelectField } from '../ui/fields.tsx';
import { Facts } from '../ui/panel.tsx';
import { pathOf, type Picking } from './path.ts';
import { StickFigure } from './StickFigure.tsx';

/** In centimetres, with ahead up the page. */
function trailOf({ steps }: MobilityMap, poses: Uint16Array): Point[] {
  const track = new Track(steps).reset();
  const points = Array.from(poses, (pose): Point => {
    track.stepTo(pose);
    return [-100 * track.y, -100 * track.x];
  });
  return [[0, 0], ...points];
}

function ReachPlot({ own, shared }: { own: Point[][]; shared: Point[][] }): ReactNode {
  const [west, north, east, south] = boundsOf([[-150, -250], [150, 20], ...own.flat(), ...shared.flat()]);
  const half = Math.max(-west, east) + 15;
  const ends = (trails: Point[][]): string => trails.map((trail) => pathOf(trail.slice(-2))).join('');
  return (
    <svg
      className="motion-reach"
      viewBox={`${-half} ${north - 15} ${2 * half} ${south - north + 30}`}
      role="img"
      aria-label="Reachable in 1.5 s"
    >
      {Array.from({ length: Math.floor(-north / 100) }, (_, i) => (
        <g key={i}>
          <circle r={100 * (i + 1)} />
          <text x={-70 * (i + 1) - 6} y={-70 * (i + 1) - 6} fontSize={-north / 22} textAnchor="end">
            {i + 1} m
          </text>
        </g>
      ))}
      <path className="shared" d={shared.map(pathOf).join('')} />
      <path className="own" d={own.map(pathOf).join('')} />
      <path className="shared ends" d={ends(shared)} />
      <path className="own ends" d={ends(own)} />
    </svg>
  );
}

/** The chosen pose, and where it and its cluster can get to. */
export function PoseSheet({ map, pose, onPick }: { map: MobilityMap } & Picking): ReactNode {
  const { clips, clusterOf, firstMove, moves } = map;
  const reach = useMemo(() => new Reach(map.graph, map.steps), [map]);
  const cluster = clusterOf[pose];
  const own = reach.from(pose).map(({ poses }) => trailOf(map, poses));
  const shared = Array.from(
    { length: cluster < 0 ? 0 : firstMove[cluster + 1] - firstMove[cluster] },
    (_, i) => {
      const first = MOVE_POSES * (firstMove[cluster] + i);
      return trailOf(map, moves.subarray(first, first + MOVE_POSES));
    },
  );
  const { first, count } = clips.findLast((clip) => clip.first <= pose) ?? clips[0];
  const members = clusterOf.filter((other) => other === cluster).length;
  return (
    <>
      <SelectField
        label="Clip"
        value={first}
        options={clips
          .filter((clip) => clip.count > 0)
          .map((clip) => ({ value: clip.first, title: clip.name }))}
        onCommit={onPick}
      />
      <label className="field">
        <span>Pose</span>
        <input
          type="range"
          min={0}
          max={count - 1}
          value={pose - first}
          onChange={(event) => onPick(first + Number(event.target.value))}
        />
      </label>
      <div className="motion-pose">
        <StickFigure poses={map} pose={pose} />
        <Facts
          rows={[
            ['Pose', `${pose - first + 1} of ${count}`],
            [
              'Cluster',
              cluster < 0 ? 'None: not in the graph' : `${cluster + 1}, of ${counted(members, 'pose')}`,
            ],
            ['It reaches (blue)', counted(own.length, 'pose')],
            ['Its cluster (orange)', counted(shared.length, 'move')],
          ]}
        />
      </div>
      <ReachPlot own={own} shared={shared} />
    </>
  );
}
