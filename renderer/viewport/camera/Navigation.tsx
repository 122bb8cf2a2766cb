import { MapControls } from '@react-three/drei';
import { useThree } from '@react-three/fiber';
import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  type ComponentRef,
  type ReactElement,
  type RefObject,
} from 'react';
import { MOUSE } from 'three';
import { tracesFor } from '../subjects.ts';
import type { FrameRequest, ViewportProps } from '../types.ts';
import { applyPose, fitDepthRange, readPose, zoomFor, type Lens, type Stage } from './lens.ts';
import { nudged } from './keys.ts';
import { CLOSEST, framing, LOWEST_TILT, OPENING_ANGLES, type Pose } from './pose.ts';

interface Props extends Pick<ViewportProps, 'site' | 'crowds' | 'view' | 'frame'> {
  lens: Lens;
  stage: Stage;
  poseRef: RefObject<Pose>;
}

const WHOLE_SITE: FrameRequest = { target: 'site' };

/** A drawing tool takes the left button, so in plan the others pan too. */
const BUTTONS = {
  plan: { LEFT: MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN },
  '3d': { LEFT: MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.ROTATE },
};

/** Moves the camera: drag to pan, right-drag to orbit, scroll to zoom at the pointer. */
export function Navigation({ site, crowds, view, frame, lens, stage, poseRef }: Props): ReactElement {
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  // The labels lie beside the canvas, and the wheel must work over them too.
  const surface = useThree((state) => state.gl.domElement).closest<HTMLElement>('.viewport');
  const controls = useRef<ComponentRef<typeof MapControls>>(null);
  const answered = useRef<FrameRequest | null | undefined>(undefined);
  /** Until the user moves the camera, the whole site stays framed as panels and views change. */
  const showsSite = useRef(true);
  const fitted = useRef('');
  /** The controls keep an old listener for a frame, which must not place the camera on an old stage. */
  const latest = useRef({ stage, size });

  useLayoutEffect(() => {
    latest.current = { stage, size };
    if (size.width === 0 || size.height === 0) return;
    const picture = `${view} ${size.width} ${size.height}`;
    const refit = showsSite.current && fitted.current !== picture;
    const request = frame && frame !== answered.current ? frame : refit ? WHOLE_SITE : null;
    [answered.current, fitted.current] = [frame, picture];
    if (request) {
      const traces = tracesFor(request, site, crowds);
      showsSite.current = request.target === 'site';
      const fill = showsSite.current
        ? view === 'plan'
          ? 0.78
          : 0.94
        : request.target === 'bounds'
          ? 0.7
          : 0.5;
      const closest = request.target === 'bounds' || view === 'plan' ? 4 * CLOSEST : undefined;
      const angled = showsSite.current ? { ...poseRef.current, ...OPENING_ANGLES } : poseRef.current;
      poseRef.current = framing(angled, view, traces, size.width / size.height, fill, closest);
    }
    controls.current?.target.copy(applyPose(lens, poseRef.current, stage, size));
    invalidate();
  }, [site, crowds, view, frame, lens, stage, size, poseRef, invalidate]);

  const follow = useCallback((): void => {
    if (!controls.current) return;
    const before = poseRef.current;
    const now = latest.current;
    const after = readPose(lens, controls.current.target, before, now.stage, now.size);
    if (differ(before, after)) showsSite.current = false;
    poseRef.current = after;
    fitDepthRange(lens, after, now.stage);
  }, [lens, poseRef]);

  const farthest = 30 * stage.radius + 500;

  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const next = nudged(poseRef.current, view, event, farthest);
      if (!next) return;
      event.preventDefault();
      poseRef.current = next;
      showsSite.current = false;
      controls.current?.target.copy(applyPose(lens, next, stage, size));
      invalidate();
    };
    surface?.addEventListener('keydown', press);
    return () => surface?.removeEventListener('keydown', press);
  }, [surface, view, lens, stage, size, farthest, poseRef, invalidate]);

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
