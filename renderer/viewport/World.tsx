import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Group } from 'three';
import { boundsOf, centreOf, distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { createLens, type Stage } from './camera/lens.ts';
import { Navigation } from './camera/Navigation.tsx';
import { OPENING_ANGLES, type Pose } from './camera/pose.ts';
import { sightOf, type Sight } from './camera/sight.ts';
import { Daylight } from './drawing/daylight.ts';
import { SceneryContext } from './frame/context.ts';
import { Painter } from './drawing/painter.ts';
import { PALETTES } from './palette.ts';
import { City } from './scene/City.tsx';
import { Ground } from './scene/Ground.tsx';
import { Highlight } from './scene/Highlight.tsx';
import { Markings } from './scene/Markings.tsx';
import { PlanMarks } from './scene/PlanMarks.tsx';
import { Pictures } from './scene/Pictures.tsx';
import { Shades, Surfaces } from './scene/Surfaces.tsx';
import { createTiler } from './scene/tiles.ts';
import type { ViewportProps } from './types.ts';
import { useClosed } from './use-feed.ts';
import { usePicking } from './use-picking.ts';

interface Props extends ViewportProps {
  onSight: (sight: Sight) => void;
}

/** Everything inside the canvas. */
export function World(props: Props): ReactElement {
  const { site, crowds, theme, view, selection, frame, feed, onSelect, onSight } = props;
  const { picks, pictures, shading } = props;
  const { boundary, buildings, obstacles, walls } = site;
  const palette = PALETTES[theme];
  const closed = useClosed(feed);

  const [east, north] = centreOf(boundsOf(boundary));
  const origin = useMemo((): Point => [east, north], [east, north]);
  const radius = boundary.reduce((farthest, corner) => Math.max(farthest, distance(corner, origin)), 1);
  const [tilesOf] = useState(createTiler);
  const tiles = useMemo(
    () => tilesOf({ buildings, obstacles, walls }, origin, radius),
    [tilesOf, buildings, obstacles, walls, origin, radius],
  );
  const height = Math.max(0, ...tiles.map(({ massing }) => massing.height));
  const stage = useMemo((): Stage => ({ origin, radius, height }), [origin, radius, height]);

  const lens = useMemo(() => createLens(view), [view]);
  const poseRef = useRef<Pose>({ target: origin, distance: 4 * radius, ...OPENING_ANGLES });
  const cityRef = useRef<Group>(null);
  usePicking({ site, crowds, onSelect, picks, lens, stage, cityRef });

  const { gl, scene, invalidate, size } = useThree();
  const painter = useMemo(() => new Painter(gl, scene, () => invalidate()), [gl, scene, invalidate]);
  const daylight = useMemo(() => new Daylight(), []);
  useEffect(() => {
    const restore = (): void => {
      painter.diorama.restore();
      painter.cityChanged();
    };
    gl.domElement.addEventListener('webglcontextrestored', restore);
    return () => {
      gl.domElement.removeEventListener('webglcontextrestored', restore);
      painter.dispose();
    };
  }, [gl, painter]);
  const { project, files, settings } = props;
  useLayoutEffect(
    () => painter.show({ project, files, stage, view, palette, settings }),
    [painter, project, files, stage, view, palette, settings],
  );
  useLayoutEffect(() => {
    daylight.setPalette(palette);
    daylight.setView(view);
    daylight.forgetShadows();
    painter.cityChanged();
  }, [painter, daylight, palette, view, site, crowds, selection, closed, pictures, shading]);
  useEffect(() => {
    const receive = (): void => painter.receive(feed.latest());
    receive();
    return feed.subscribe(receive);
  }, [painter, feed]);
  const scenery = useMemo(
    () => ({ origin, view, palette, redraw: () => painter.cityChanged() }),
    [origin, view, palette, painter],
  );

  // A priority above zero takes the drawing over from R3F.
  useFrame(() => {
    daylight.follow(poseRef.current, stage);
    painter.paint(lens, (counts, cityToo) => {
      props.onFrame?.(counts);
      if (cityToo) onSight(sightOf(lens, view, poseRef.current, stage, size));
    });
  }, 1);

  return (
    <>
      <color attach="background" args={[palette.outside]} />
      <primitive object={daylight.group} />
      <SceneryContext value={scenery}>{props.children}</SceneryContext>
      <Navigation {...{ site, crowds, view, frame, lens, stage, poseRef }} />
      <Ground {...{ boundary, stage, palette }} />
      <Surfaces {...{ site, origin, palette }} />
      <Pictures {...{ pictures, origin }} />
      {shading && <Shades {...{ shading, origin, palette }} />}
      <City {...{ tiles, palette, poseRef, cityRef }} />
      {view === 'plan' && <PlanMarks {...{ site, origin, palette }} />}
      <Markings {...{ site, crowds, closed, origin, palette }} />
      {selection.length > 0 && (
        <Highlight colour={palette.selection} {...{ selection, site, crowds, origin }} />
      )}
    </>
  );
}
