import { Color } from 'three';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import { keyOf, uniform } from '../../../shared/maths/random.ts';
import type { Palette } from '../palette.ts';

/** Metres. Overlapping buildings of one height would flicker if their roofs lay in one plane. */
const ROOF_SCATTER = 0.04;

/** Colours each vertex, and lowers each roof by a hair. Both follow from the id, so edits change no neighbour. */
export function tinted(massing: Massing, palette: Palette): { position: Float32Array; color: Float32Array } {
  const position = massing.positions.slice();
  const color = new Float32Array(position.length);
  for (const { kind, id, vertices } of massing.items) {
    const key = keyOf(0, id);
    const { roofs } = palette;
    const shade = new Color(
      kind === 'building' ? roofs[Math.floor(uniform(key, 0) * roofs.length)] : palette[kind],
    );
    for (let at = 3 * vertices[0]; at < 3 * vertices[1]; at += 3) {
      shade.toArray(color, at);
      if (position[at + 2] > ROOF_SCATTER) position[at + 2] -= ROOF_SCATTER * uniform(key, 1);
    }
  }
  return { position, color };
}
