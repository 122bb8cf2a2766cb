import { MapControls } from '@react-three/drei';
import { useThree } from '@react-three/fiber';
import {
  useCallback,
  useLayoutEffect,
  useRef,
  type ComponentRef,
  type ReactElement,
  type RefObject,
} from 'react';
import { traceOf } from '../subjects.ts';
import type { FrameRequest, ViewportProps } from '../types.ts';
import { applyPose, fitDepthRange, readPose, zoomFor, type Lens, type Stage } from './lens.ts';
import { framing, type Pose } from './pose.ts';

interface Props extends Pick<ViewportProps, 'site' | 'crowds' | 'view' | 'frame'> {
  lens: Lens;
  stage: Stage;
  poseRef: RefObject<Pose>;
}

const WHOLE_SITE: FrameRequest = { target: 'site' };

/** Metres from the camera to its target. */
const CLOSEST = 6;

/** Just short of level, in radians. */
const LOWEST_TILT = 1.5;

/** Moves the camera: drag to pan, right-drag to orbit, scroll to zoom at the pointer. */
export function Navigation({ site, crowds, view, frame, lens, stage, poseRef }: Props): ReactElement {
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const controls = useRef<ComponentRef<typeof MapControls>>(null);
  const answered = useRef<FrameRequest | null | undefined>(undefined);
  /** Until the user moves the camera, the whole site stays framed as panels and views change. */
  const showsSite = useRef(true);
  const fitted = useRef('');

  useLayoutEffect(() => {
    if (size.width === 0 || size.height === 0) return;
    const picture = `${view} ${size.width} ${size.height}`;
    const refit = showsSite.current && fitted.current !== picture;
    const request = frame && frame !== answered.current ? frame : refit ? WHOLE_SITE : null;
    [answered.current, fitted.current] = [frame, picture];
    if (request) {
      const trace =
        request.target === 'subject'
          ? traceOf(request.subject, site, crowds)
          : { lines: [request.target === 'site' ? site.boundary : [request.at]], height: 0 };
      showsSite.current = request.target === 'site';
      const fill = showsSite.current ? 0.94 : 0.5;
      poseRef.current = framing(poseRef.current, view, trace, size.width / size.height, fill);
    }
    controls.current?.target.copy(applyPose(lens, poseRef.current, stage, size));
    invalidate();
  }, [site, crowds, view, frame, lens, stage, size, poseRef, invalidate]);

  const follow = useCallback((): void => {
    if (!controls.current) return;
    const before = poseRef.current;
    const after = readPose(lens, controls.current.target, before, stage, size);
    if (differ(before, after)) showsSite.current = false;
    poseRef.current = after;
    fitDepthRange(lens, after, stage);
  }, [lens, stage, size, poseRef]);

  const farthest = 30 * stage.radius + 500;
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
      enableDamping={false}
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
