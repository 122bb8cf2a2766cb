import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { MathUtils, type PerspectiveCamera } from 'three';
import type { ViewportProps } from '../types.ts';
import type { Stage } from './lens.ts';
import { clearanceOn, inTheStreet, stanceAt, standNear, walked, type Stance } from './on-foot.ts';
import type { Rig } from './rig.ts';
import { cameraFor } from './saved-views.ts';
import { useDrag, useSurface, useSurfaceEvent } from './use-surface.ts';

export interface OnFootProps extends Pick<ViewportProps, 'site' | 'frame' | 'onCamera'> {
  lens: PerspectiveCamera;
  stage: Stage;
  rig: Rig;
}

/** By the key's place, so that any layout has them under one hand: forwards, leftwards and turning left. */
const KEYS = new Map<string, [forwards: number, left: number, turn: number]>([
  ['ArrowUp', [1, 0, 0]],
  ['KeyW', [1, 0, 0]],
  ['ArrowDown', [-1, 0, 0]],
  ['KeyS', [-1, 0, 0]],
  ['KeyA', [0, 1, 0]],
  ['KeyD', [0, -1, 0]],
  ['ArrowLeft', [0, 0, 1]],
  ['ArrowRight', [0, 0, -1]],
]);

/** m/s, and radians a second. */
const PACE = { walk: 4, run: 14, turn: 1.4 };

/** Milliseconds for which even the shortest tap counts. */
const TAP = 80;

const STEEPEST = 1.4;

/** Metres. From farther off, a yard is in the middle of the picture only by chance. */
const AIMING = 200;

/** Walks the streets: keys or the wheel move, and a drag looks round. */
export function Walking({ site, frame, onCamera, lens, stage, rig }: OnFootProps): null {
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const surface = useSurface();
  const isClear = useMemo(() => clearanceOn(site), [site]);
  /** Each key that is down, with the time up to which it has acted, and its speed. */
  const [held] = useState(() => new Map<string, { since: number; pace: number }>());

  function comeDown(): Stance {
    const { target, azimuth, distance } = rig.pose;
    const aim = distance > AIMING ? inTheStreet(site, isClear, target) : target;
    return standNear(site, isClear, aim, azimuth + Math.PI / 2);
  }

  function move(change: (stance: Stance) => Stance): void {
    rig.stand(change(rig.stance ?? comeDown()), lens, stage, size);
    invalidate();
  }

  const arrive = useEffectEvent(() => {
    const saved = frame?.target === 'view' && cameraFor(frame.view) === 'walk' ? frame.view : null;
    if (rig.isNew(frame) && !saved) onCamera('orbit');
    else {
      if (rig.take(frame) && saved) rig.stand(stanceAt(saved), lens, stage, size);
      move((stance) => stance);
    }
  });
  useLayoutEffect(() => arrive(), [frame, lens, stage, size]);
  useEffect(() => surface?.focus(), [surface]);

  function act(): void {
    const now = performance.now();
    for (const [code, key] of held) {
      const [forwards, left, turn] = KEYS.get(code) ?? [0, 0, 0];
      const seconds = Math.min(0.5, (now - key.since) / 1000);
      held.set(code, { ...key, since: now });
      move((stance) =>
        turn === 0
          ? walked(stance, isClear, stance.heading + Math.atan2(left, forwards), key.pace * seconds)
          : { ...stance, heading: stance.heading + turn * PACE.turn * seconds },
      );
    }
  }
  useFrame(act);

  useSurfaceEvent('keydown', (event) => {
    if (event.key === 'Escape') onCamera('orbit');
    if (!KEYS.has(event.code) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const since = held.get(event.code)?.since ?? performance.now() - TAP;
    held.set(event.code, { since, pace: event.shiftKey ? PACE.run : PACE.walk });
    invalidate();
  });
  useSurfaceEvent('keyup', ({ code }) => {
    act();
    held.delete(code);
  });
  useSurfaceEvent('blur', () => held.clear());
  useSurfaceEvent('wheel', (event) => {
    event.preventDefault();
    move((stance) => walked(stance, isClear, stance.heading, MathUtils.clamp(-event.deltaY / 50, -4, 4)));
  });
  useDrag((right, down) =>
    move((stance) => {
      const lensAngle = MathUtils.degToRad(stance.fov);
      const pitch = MathUtils.clamp(stance.pitch + down * lensAngle, -STEEPEST, STEEPEST);
      return { ...stance, heading: stance.heading + right * lensAngle, pitch };
    }),
  );
  return null;
}
