import { useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import { Plane, Raycaster, Vector2, Vector3, type Group } from 'three';
import { itemOfTriangle, type Massing } from '../../shared/city/massing/massing.ts';
import { pickOnSite } from '../../shared/editing/catalogue.ts';
import type { Lens, Stage } from './camera/lens.ts';
import type { Part, Solid } from './frame/part.ts';
import type { Subject, ViewportProps } from './types.ts';

interface Options extends ViewportProps {
  lens: Lens;
  stage: Stage;
  parts: readonly Part[];
  /** In plan it holds the tiles' meshes, each with its massing as user data. */
  planRef: RefObject<Group | null>;
}

/** Pixels: by how much a click may miss a line, and how far the pointer may slip before it drags. */
const SLACK = 5;

const GROUND = new Plane(new Vector3(0, 0, 1));

function solidInPlan(caster: Raycaster, tiles: Group): Solid | null {
  const hit = caster.intersectObjects(tiles.children, false).at(0);
  const item = hit && itemOfTriangle(hit.object.userData.massing as Massing, hit.faceIndex ?? -1);
  return item ? { subject: { kind: item.kind, id: item.id }, metres: hit.distance } : null;
}

/** Selects on a click. R3F's own events would cast a ray through the whole city at each turn of the wheel. */
export function usePicking(options: Options): void {
  const canvas = useThree((state) => state.gl.domElement);
  const click = useEffectEvent(({ x, y, shiftKey }: PointerEvent) => {
    const { site, crowds, lens, stage, parts, planRef, alone = null, onSelect } = options;
    const [caster, beside] = [x, x + 1].map((across) => {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      const made = new Raycaster();
      made.setFromCamera(new Vector2((2 * (across - left)) / width - 1, 1 - (2 * (y - top)) / height), lens);
      return made;
    });
    const { ray } = caster;
    const pixelAt = (metres: number): number => beside.ray.distanceToPoint(ray.at(metres, new Vector3()));
    const stored = ({ x: east, y: north, z }: Vector3): [number, number, number] => [
      east + stage.origin[0],
      north + stage.origin[1],
      z,
    ];
    const onGround = (): Subject | null => {
      const spot = ray.intersectPlane(GROUND, new Vector3());
      if (!spot) return null;
      const [east, north] = stored(spot);
      const figure = pickOnSite(site, crowds, [east, north], SLACK * beside.ray.distanceToPoint(spot));
      return figure && figure.kind !== 'boundary' ? { kind: figure.kind, id: figure.item.id } : null;
    };

    const solid = planRef.current
      ? solidInPlan(caster, planRef.current)
      : parts.flatMap((part) => part.pickSolid?.(ray) ?? []).at(0);
    const person = alone === null && parts.flatMap((part) => part.pickPerson?.(ray, pixelAt) ?? []).at(0);
    if (person && !shiftKey && person.metres < (solid?.metres ?? Infinity))
      return options.onPickPerson(person.person);
    options.onPickPerson(null);
    if (solid || alone === null) onSelect(solid?.subject ?? onGround(), shiftKey);
    if (solid?.subject.kind !== 'building') return;
    options.onPickPart?.({
      building: solid.subject.id,
      from: stored(ray.origin),
      towards: stored(ray.at(solid.metres, new Vector3())),
    });
  });

  const { picks } = options;
  useEffect(() => {
    if (!picks) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    let pressed: PointerEvent | null = null;
    const move = ({ x, y }: PointerEvent): void => {
      if (pressed && Math.hypot(x - pressed.x, y - pressed.y) > SLACK) pressed = null;
    };
    const release = (): void => {
      if (pressed) click(pressed);
      pressed = null;
    };
    canvas.addEventListener('pointerdown', (event) => (pressed = event.button === 0 ? event : null), {
      signal,
    });
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', release, { signal });
    return () => listening.abort();
  }, [canvas, picks]);
}
