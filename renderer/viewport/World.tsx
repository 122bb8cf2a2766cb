import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Mesh } from 'three';
import { buildMassing } from '../../shared/city/massing/massing.ts';
import { boundsOf, centreOf, distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { createLens, type Stage } from './camera/lens.ts';
import { Navigation } from './camera/Navigation.tsx';
import { OPENING_ANGLES, type Pose } from './camera/pose.ts';
import { sightOf, type Sight } from './camera/sight.ts';
import { Painter } from './drawing/painter.ts';
import { PALETTES } from './palette.ts';
import { City } from './scene/City.tsx';
import { Ground } from './scene/Ground.tsx';
import { Highlight } from './scene/Highlight.tsx';
import { Markings } from './scene/Markings.tsx';
import type { ViewportProps } from './types.ts';
import { useClosed } from './use-feed.ts';
import { usePicking } from './use-picking.ts';

interface Props extends ViewportProps {
  onSight: (sight: Sight) => void;
}

/** Everything inside the canvas. */
export function World(props: Props): ReactElement {
  const { site, crowds, theme, view, selection, frame, feed, onSelect, onSight } = props;
  const { boundary, buildings, obstacles, walls } = site;
  const palette = PALETTES[theme];
  const closed = useClosed(feed);

  const [east, north] = centreOf(boundsOf(boundary));
  const origin = useMemo((): Point => [east, north], [east, north]);
  const massing = useMemo(
    () => buildMassing({ buildings, obstacles, walls }, origin),
    [buildings, obstacles, walls, origin],
  );
  const radius = boundary.reduce((farthest, corner) => Math.max(farthest, distance(corner, origin)), 1);
  const stage = useMemo((): Stage => ({ origin, radius, height: massing.height }), [origin, radius, massing]);

  const lens = useMemo(() => createLens(view), [view]);
  const poseRef = useRef<Pose>({ target: origin, distance: 4 * radius, ...OPENING_ANGLES });
  const meshRef = useRef<Mesh>(null);
  usePicking({ site, crowds, onSelect, lens, stage, massing, meshRef });

  const { gl, scene, invalidate, size } = useThree();
  const painter = useMemo(() => new Painter(gl, scene, () => invalidate()), [gl, scene, invalidate]);
  useEffect(() => {
    const restore = (): void => {
      painter.daylight.forgetShadows();
      painter.cityChanged();
    };
    gl.domElement.addEventListener('webglcontextrestored', restore);
    restore();
    return () => {
      gl.domElement.removeEventListener('webglcontextrestored', restore);
      painter.dispose();
    };
  }, [gl, painter]);
  useLayoutEffect(() => painter.daylight.forgetShadows(), [painter, massing]);
  useLayoutEffect(() => {
    painter.daylight.setPalette(palette);
    painter.daylight.setView(view);
    painter.crowd.setPalette(palette);
    painter.cityChanged();
  }, [painter, palette, view, site, crowds, selection, closed]);
  useEffect(() => {
    const receive = (): void => {
      painter.crowd.motion.receive(feed.latest(), performance.now());
      invalidate();
    };
    receive();
    return feed.subscribe(receive);
  }, [painter, feed, invalidate]);

  // A priority above zero takes the drawing over from R3F.
  useFrame(() => {
    painter.paint(lens, poseRef.current, stage, () =>
      onSight(sightOf(lens, view, poseRef.current, stage, size)),
    );
  }, 1);

  return (
    <>
      <color attach="background" args={[palette.outside]} />
      <primitive object={painter.daylight.group} />
      <Navigation {...{ site, crowds, view, frame, lens, stage, poseRef }} />
      <Ground {...{ boundary, stage, palette }} />
      <City {...{ massing, palette, poseRef, meshRef }} />
      <Markings {...{ site, crowds, closed, origin, palette }} />
      {selection && (
        <Highlight subject={selection} colour={palette.selection} {...{ site, crowds, massing, origin }} />
      )}
    </>
  );
}
