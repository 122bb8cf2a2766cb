import { useFrame, useThree } from '@react-three/fiber';
import { useCallback, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { PerspectiveCamera, type Group } from 'three';
import type { Site } from '../../shared/project/site.ts';
import { Following } from './camera/Following.tsx';
import { createLens, type Stage } from './camera/lens.ts';
import { Navigation } from './camera/Navigation.tsx';
import { Rig } from './camera/rig.ts';
import { sightOf, type Sight } from './camera/sight.ts';
import { stageOf } from './camera/stage.ts';
import { Walking } from './camera/Walking.tsx';
import { usePainter } from './drawing/use-painter.ts';
import { SceneryContext } from './frame/context.ts';
import { PALETTES } from './palette.ts';
import { Highlight } from './scene/Highlight.tsx';
import { Markings } from './scene/Markings.tsx';
import { Pictures, Shades } from './scene/Pictures.tsx';
import { PlanMarks } from './scene/PlanMarks.tsx';
import { PlanSolids } from './scene/PlanSolids.tsx';
import type { ViewportProps } from './types.ts';
import { useClosed } from './use-feed.ts';
import { usePicking } from './use-picking.ts';

interface Props extends ViewportProps {
  onSight: (sight: Sight) => void;
  onLost: (lost: boolean) => void;
}

function useStage(site: Site): Stage {
  const [last, setLast] = useState(() => stageOf(site));
  const stage = useMemo(() => stageOf(site, last), [site, last]);
  if (stage !== last) setLast(stage);
  return stage;
}

/** Everything inside the canvas. */
export function World(props: Props): ReactElement {
  const { project, files, settings, site, crowds, incidents, view, selection, frame, feed } = props;
  const { pictures, shading, alone = null, outlineOnly = false, onCamera } = props;
  const palette = PALETTES[props.theme];
  const closed = useClosed(feed);
  const stage = useStage(site);
  const { origin } = stage;
  const size = useThree((state) => state.size);

  const camera = view === 'plan' || alone !== null ? 'orbit' : props.camera;
  const lens = useMemo(() => createLens(view, camera), [view, camera]);
  const [rig] = useState(() => new Rig(stage));
  const painter = usePainter(feed, props.onCity, props.onLost);
  const { parts } = painter.diorama;
  const planRef = useRef<Group>(null);
  usePicking({ ...props, lens, stage, parts, planRef });

  useLayoutEffect(
    () => painter.show({ project, files, stage, view, palette, settings, alone }),
    [painter, project, files, stage, view, palette, settings, alone],
  );
  useLayoutEffect(
    () => painter.cityChanged(),
    [painter, crowds, incidents, selection, outlineOnly, closed, pictures, shading],
  );
  const scenery = useMemo(
    () => ({ origin, view, palette, redraw: () => painter.cityChanged() }),
    [origin, view, palette, painter],
  );
  const { person } = settings;
  const locate = useCallback(
    () =>
      parts
        .flatMap((part) => (person === null ? null : part.locatePerson?.(person, performance.now())) ?? [])
        .at(0) ?? null,
    [parts, person],
  );

  // A priority above zero takes the drawing over from R3F.
  useFrame(() => {
    props.onViewpoint(rig.viewpoint(view));
    painter.paint(lens, (counts, cityToo) => {
      props.onFrame?.(counts);
      if (cityToo) props.onSight(sightOf(lens, view, rig, stage, size));
    });
  }, 1);

  const onFoot = lens instanceof PerspectiveCamera && { site, frame, onCamera, lens, stage, rig };
  return (
    <>
      <color attach="background" args={[palette.outside]} />
      {camera === 'orbit' && <Navigation {...{ site, crowds, view, frame, alone, lens, stage, rig }} />}
      {camera === 'walk' && onFoot && <Walking {...onFoot} />}
      {camera === 'follow' && onFoot && <Following {...onFoot} locate={locate} />}
      {view === 'plan' && <PlanSolids {...{ site, stage, palette, rig, planRef }} />}
      {view === 'plan' && <PlanMarks {...{ site, origin, palette }} />}
      {alone === null && (
        <>
          <SceneryContext value={scenery}>{props.children}</SceneryContext>
          <Pictures {...{ pictures, origin }} />
          {shading && <Shades {...{ shading, origin, palette }} />}
          <Markings {...{ site, crowds, incidents, closed, origin, palette }} />
          {selection.length > 0 && (
            <Highlight colour={palette.selection} {...{ selection, outlineOnly, site, crowds, origin }} />
          )}
        </>
      )}
    </>
  );
}
