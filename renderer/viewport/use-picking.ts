import { useThree } from '@react-three/fiber';
import { useEffect, type RefObject } from 'react';
import { Plane, Raycaster, Vector2, Vector3, type Group } from 'three';
import { itemOfTriangle, type Massing } from '../../shared/city/massing/massing.ts';
import { pickOnSite } from '../../shared/editing/catalogue.ts';
import type { Lens, Stage } from './camera/lens.ts';
import type { Subject, ViewportProps } from './types.ts';

interface Options extends Pick<ViewportProps, 'site' | 'crowds' | 'onSelect' | 'picks'> {
  lens: Lens;
  stage: Stage;
  /** Holds the tiles' meshes, each with its massing as user data. */
  cityRef: RefObject<Group | null>;
}

/** Pixels: by how much a click may miss a line, and how far the pointer may slip before it drags. */
const SLACK = 5;

const GROUND = new Plane(new Vector3(0, 0, 1));

/** Selects on a click. R3F's own events would cast a ray through the whole city at each turn of the wheel. */
export function usePicking({ site, crowds, onSelect, picks, lens, stage, cityRef }: Options): void {
  const canvas = useThree((state) => state.gl.domElement);
  useEffect(() => {
    if (!picks) return undefined;
    const rayAt = (x: number, y: number): Raycaster => {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      const caster = new Raycaster();
      caster.setFromCamera(new Vector2((2 * (x - left)) / width - 1, 1 - (2 * (y - top)) / height), lens);
      return caster;
    };
    const pick = (x: number, y: number): Subject | null => {
      const caster = rayAt(x, y);
      const meshes = cityRef.current?.children ?? [];
      const hit = caster.intersectObjects(meshes, false).at(0);
      const item = hit && itemOfTriangle(hit.object.userData.massing as Massing, hit.faceIndex ?? -1);
      if (item) return { kind: item.kind, id: item.id };
      const spot = caster.ray.intersectPlane(GROUND, new Vector3());
      if (!spot) return null;
      const reach = rayAt(x + SLACK, y).ray.distanceToPoint(spot);
      const figure = pickOnSite(site, crowds, [spot.x + stage.origin[0], spot.y + stage.origin[1]], reach);
      return figure && figure.kind !== 'boundary' ? { kind: figure.kind, id: figure.item.id } : null;
    };

    const listening = new AbortController();
    const { signal } = listening;
    let pressed: PointerEvent | null = null;
    canvas.addEventListener('pointerdown', (event) => (pressed = event.button === 0 ? event : null), {
      signal,
    });
    window.addEventListener(
      'pointermove',
      ({ x, y }) => {
        if (pressed && Math.hypot(x - pressed.x, y - pressed.y) > SLACK) pressed = null;
      },
      { signal },
    );
    window.addEventListener(
      'pointerup',
      () => {
        if (pressed) onSelect(pick(pressed.x, pressed.y), pressed.shiftKey);
        pressed = null;
      },
      { signal },
    );
    return () => listening.abort();
  }, [canvas, site, crowds, onSelect, picks, lens, stage, cityRef]);
}
