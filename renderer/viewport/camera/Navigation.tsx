import { MapControls } from '@react-three/drei';
import { useThree } from '@react-three/fiber';
import { useCallback, useLayoutEffect, useRef, type ComponentRef, type ReactElement } from 'react';
import { MOUSE } from 'three';
import { tracesFor } from '../subjects.ts';
import type { FrameRequest, View, ViewportProps } from '../types.ts';
import { applyPose, fitDepthRange, readPose, zoomFor, type Lens, type Stage } from './lens.ts';
import { azimuthFacing } from './facing.ts';
import { nudged } from './keys.ts';
import { CLOSEST, framing, LOWEST_TILT, OPENING_ANGLES, type Pose } from './pose.ts';
import type { Rig } from './rig.ts';
import { cameraFor, poseAt } from './saved-views.ts';
import { useSurface, useSurfaceEvent } from './use-surface.ts';

interface Props extends Pick<ViewportProps, 'site' | 'crowds' | 'view' | 'frame'> {
  lens: Lens;
  stage: Stage;
  rig: Rig;
  alone: string | null;
}

const WHOLE_SITE: FrameRequest = { target: 'site' };

/** Radians from straight down, from which a building shows its walls as well as its roof. */
const FACADE_TILT = 1.2;

/** The share of the picture that what was asked for takes. */
function fillFor({ target }: FrameRequest, view: View): number {
  if (target === 'site') return view === 'plan' ? 0.78 : 0.94;
  return target === 'bounds' ? 0.7 : 0.5;
}

/** A drawing tool takes the left button, so in plan the others pan too. */
const BUTTONS = {
  plan: { LEFT: MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN },
  '3d': { LEFT: MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.ROTATE },
};

/** Moves the camera: drag to pan, right-drag to orbit, scroll to zoom at the pointer. */
export function Navigation({ site, crowds, view, frame, alone, lens, stage, rig }: Props): ReactElement {
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const surface = useSurface();
  const controls = useRef<ComponentRef<typeof MapControls>>(null);
  const fitted = useRef({ picture: '', alone: null as string | null });
  /** The controls keep an old listener for a frame, which must not place the camera on an old stage. */
  const latest = useRef({ stage, size });

  useLayoutEffect(() => {
    latest.current = { stage, size };
    if (size.width === 0 || size.height === 0) return;
    const picture = `${view} ${size.width} ${size.height}`;
    const refit = rig.showsSite && fitted.current.picture !== picture;
    const asked = rig.take(frame) ?? (alone !== fitted.current.alone || refit ? WHOLE_SITE : null);
    fitted.current = { picture, alone };
    // A building that is shown alone is all the site that there is.
    const request: FrameRequest | null =
      asked && alone !== null ? { target: 'subject', subject: { kind: 'building', id: alone } } : asked;
    if (request?.target === 'view') {
      if (cameraFor(request.view) !== 'walk') rig.orbit(poseAt(request.view, rig.pose));
    } else if (request) {
      const whole = request.target === 'site' || alone !== null;
      const fill = alone === null ? fillFor(request, view) : 0.8;
      // A point has no size, and means nothing without what stands round it.
      const near =
        request.target === 'bounds' || (view === 'plan' && request.target !== 'point') || alone !== null;
      const angles =
        alone === null
          ? OPENING_ANGLES
          : { azimuth: azimuthFacing(alone, site.buildings), tilt: FACADE_TILT };
      const angled = whole ? { ...rig.pose, ...angles } : rig.pose;
      const traces = tracesFor(request, site, crowds);
      rig.orbit(
        framing(angled, view, traces, size.width / size.height, fill, near ? 4 * CLOSEST : undefined),
        whole,
      );
    }
    controls.current?.target.copy(applyPose(lens, rig.orbit(rig.pose, rig.showsSite), stage, size));
    invalidate();
  }, [site, crowds, view, frame, alone, lens, stage, size, rig, invalidate]);

  const follow = useCallback((): void => {
    if (!controls.current) return;
    const now = latest.current;
    const after = readPose(lens, controls.current.target, rig.pose, now.stage, now.size);
    fitDepthRange(lens, rig.orbit(after, rig.showsSite && !differ(rig.pose, after)), now.stage);
  }, [lens, rig]);

  const farthest = 30 * stage.radius + 500;

  useSurfaceEvent('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = nudged(rig.pose, view, event, farthest);
    if (!next) return;
    event.preventDefault();
    controls.current?.target.copy(applyPose(lens, rig.orbit(next), stage, size));
    invalidate();
  });

  const limits =
    view === 'plan'
      ? {
          minAzimuthAngle: 0,
          maxAzimuthAngle: 0,
          minZoom: zoomFor(farthest, size),
          maxZoom: zoomFor(CLOSEST, size),
        }
      : { minDistance: CLOSEST, maxDistance: farthest };
  return (
    <MapControls
      key={view}
      ref={controls}
      camera={lens}
      domElement={surface ?? undefined}
      enableDamping={false}
      mouseButtons={BUTTONS[view]}
      enableRotate={view === '3d'}
      maxPolarAngle={view === 'plan' ? 0 : LOWEST_TILT}
      rotateSpeed={0.5}
      zoomSpeed={2.5}
      zoomToCursor
      onChange={follow}
      {...limits}
    />
  );
}

/** By more than the rounding of a trip through the camera. */
const differ = (a: Pose, b: Pose): boolean =>
  Math.hypot(a.target[0] - b.target[0], a.target[1] - b.target[1], a.distance - b.distance) > 0.01 ||
  Math.hypot(a.azimuth - b.azimuth, a.tilt - b.tilt) > 1e-4;
