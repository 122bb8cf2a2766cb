import { Color } from 'three';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import { keyOf, uniform } from '../../../shared/maths/random.ts';
import type { Palette } from '../palette.ts';

/** How much light is left at the foot of a wall, where the street hides most of the sky. */
const LIGHT_AT_FOOT = 0.8;

/** Metres. Overlapping buildings of one height would flicker if their roofs lay in one plane. */
const ROOF_SCATTER = 0.04;

/** Colours each vertex, and lowers each roof by a hair. Both follow from the id, so edits change no neighbour. */
export function tinted(massing: Massing, palette: Palette): { position: Float32Array; color: Float32Array } {
  const position = massing.positions.slice();
  const color = new Float32Array(position.length);
  const roofs = palette.roofs.map((css) => new Color(css));
  const plain = {
    building: new Color(palette.facade),
    obstacle: new Color(palette.obstacle),
    wall: new Color(palette.wall),
  };
  const shade = new Color();
  for (const { kind, id, vertices } of massing.items) {
    const key = keyOf(0, id);
    const roof = kind === 'building' ? roofs[Math.floor(uniform(key, 0) * roofs.length)] : plain[kind];
    for (let at = 3 * vertices[0]; at < 3 * vertices[1]; at += 3) {
      const isRoof = massing.normals[at + 2] > 0;
      const raised = position[at + 2] > ROOF_SCATTER;
      shade.lerpColors(plain[kind], roof, isRoof ? 1 : 0.5);
      shade.multiplyScalar(raised || isRoof ? 1 : LIGHT_AT_FOOT).toArray(color, at);
      if (raised) position[at + 2] -= ROOF_SCATTER * uniform(key, 1);
    }
  }
  return { position, color };
}
