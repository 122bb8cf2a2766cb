import {
  Color,
  CustomBlending,
  DataTexture,
  Mesh,
  PlaneGeometry,
  RedFormat,
  ShaderMaterial,
  Vector3,
  Vector4,
} from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { markOccupancy, OCCUPANCY_CELL } from '../../../shared/paint/occupancy.ts';
import type { Lens } from '../camera/lens.ts';
import type { Part } from '../frame/part.ts';
import { CELL_COLOURS } from './colours.ts';

/** Cells along the square that is shown, around what the camera looks at. Farther ones are too small to see. */
const SIDE = 1024;
const METRES = SIDE * OCCUPANCY_CELL;
/** Metres by which the square moves at a time. */
const STRIDE = 32;

const vertexShader = /* glsl */ `
varying vec2 place;
void main() {
  place = uv;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const fragmentShader = /* glsl */ `
uniform sampler2D cells;
uniform vec4 colours[3];
varying vec2 place;
void main() {
  int state = int(texture2D(cells, place).r * 255.0 + 0.5);
  vec2 within = abs(fract(place * ${SIDE}.0) - 0.5);
  bool isJoint = max(within.x, within.y) > 0.45 && fwidth(place.x) * ${SIDE}.0 < 0.1;
  if (state == 0 || isJoint) discard;
  gl_FragColor = state == 1 ? colours[0] : state == 2 ? colours[1] : colours[2];
}`;

const withAlpha = (hex: string): Vector4 =>
  new Vector4(...new Color(hex.slice(0, 7)).toArray(), Number.parseInt(hex.slice(7), 16) / 255);

function cornerFor(camera: Lens, origin: Point): Point {
  const ahead = camera.getWorldDirection(new Vector3());
  const { x, y } = ahead.multiplyScalar(camera.position.z / Math.max(-ahead.z, 0.05)).add(camera.position);
  const snapped = (metres: number): number => STRIDE * Math.round(metres / STRIDE) - METRES / 2;
  return [snapped(x + origin[0]), snapped(y + origin[1])];
}

/** The inter-collision overlay, on the ground beneath the people. */
export function createOccupancy(): Part {
  const cells = new Uint8Array(SIDE * SIDE);
  const texture = new DataTexture(cells, SIDE, SIDE, RedFormat);
  const uniforms = {
    cells: { value: texture },
    colours: { value: Object.values(CELL_COLOURS).map(withAlpha) },
  };
  const material = new ShaderMaterial({
    uniforms,
    vertexShader,
    fragmentShader,
    depthWrite: false,
    blending: CustomBlending,
  });
  // In small pieces, so that the rasteriser keeps its precision close up.
  const mesh = new Mesh(new PlaneGeometry(METRES, METRES, 16, 16), material);
  mesh.renderOrder = -0.5;
  let marked: { snapshot: Snapshot; key: string } | null = null;
  return {
    crowd: mesh,
    prepare({ content: { settings, stage }, camera, snapshot }) {
      mesh.visible = settings.lookAhead !== null && snapshot !== null;
      if (settings.lookAhead === null || snapshot === null) return;
      const corner = cornerFor(camera, stage.origin);
      mesh.position.set(
        corner[0] + METRES / 2 - stage.origin[0],
        corner[1] + METRES / 2 - stage.origin[1],
        0,
      );
      const key = [...corner, settings.lookAhead].join();
      if (marked?.snapshot === snapshot && marked.key === key) return;
      marked = { snapshot, key };
      markOccupancy({ corner, side: SIDE, cells }, snapshot, settings.lookAhead);
      texture.needsUpdate = true;
    },
    dispose() {
      for (const part of [texture, material, mesh.geometry]) part.dispose();
    },
  };
}
