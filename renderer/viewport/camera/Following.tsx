import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useMemo, useRef } from 'react';
import { MathUtils } from 'three';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Whereabouts } from '../frame/part.ts';
import { ahead, clearanceOn, EYE, freeRun } from './on-foot.ts';
import { useDrag, useSurfaceEvent } from './use-surface.ts';
import type { OnFootProps } from './Walking.tsx';

interface Props extends OnFootProps {
  locate: () => Whereabouts | null;
}

/** Seconds in which the camera swings most of the way round behind somebody who has turned. */
const LAG = 1.2;

/** Metres above the ground that the camera looks at, and that it rises for each metre that it hangs back. */
const SHOULDER = 1.4;
const RISE = 0.3;

const shortestTurn = (radians: number): number => Math.atan2(Math.sin(radians), Math.cos(radians));

/** Keeps behind one person, and out of the buildings. A drag goes round them, and the wheel nearer. */
export function Following({ site, frame, onCamera, lens, stage, rig, locate }: Props): null {
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const isClear = useMemo(() => clearanceOn({ ...site, water: [], furniture: [] }), [site]);
  const chase = useRef({ heading: NaN, aside: 0, back: 6 });

  useEffect(() => {
    if (rig.isNew(frame)) onCamera('orbit');
    invalidate();
  }, [rig, frame, onCamera, invalidate, locate]);

  useFrame((_, seconds) => {
    const person = locate();
    if (!person) return onCamera('orbit');
    const now = chase.current;
    if (Number.isNaN(now.heading)) now.heading = person.heading;
    const turn = shortestTurn(person.heading - now.heading);
    // Small turns are left, or the city would be drawn again for ever behind somebody who stands.
    if (Math.abs(turn) > 0.05) {
      now.heading += turn * (1 - Math.exp(-Math.min(seconds, 0.5) / LAG));
      invalidate();
    }
    const at: Point = [person.x + stage.origin[0], person.y + stage.origin[1]];
    const heading = now.heading + now.aside;
    const back = Math.max(0.1, freeRun(isClear, at, heading + Math.PI, now.back) - 0.3);
    const above = 0.6 + RISE * now.back;
    const pitch = -Math.atan2(above, back + 1.5);
    rig.stand(
      { at: ahead(at, heading, -back), height: SHOULDER + above, heading, pitch, fov: EYE.fov },
      lens,
      stage,
      size,
    );
  });

  useDrag((right) => {
    chase.current.aside -= Math.PI * right;
    invalidate();
  });
  useSurfaceEvent('wheel', (event) => {
    event.preventDefault();
    chase.current.back = MathUtils.clamp(chase.current.back * (event.deltaY > 0 ? 1.2 : 1 / 1.2), 2, 40);
    invalidate();
  });
  useSurfaceEvent('keydown', ({ key }) => key === 'Escape' && onCamera('orbit'));
  return null;
}
