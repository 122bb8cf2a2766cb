import type { Model } from '../model.ts';
import { readModel } from '../read-model.ts';

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export async function read(content: string | Uint8Array, name: string) {
  const outcome = await readModel(bytesOf(content), name);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  return outcome.value;
}

export async function refusal(content: string | Uint8Array, name: string) {
  const outcome = await readModel(bytesOf(content), name);
  if (outcome.ok) throw new Error('The model was read.');
  return outcome.problems[0];
}

export function areaOf({ triangles: t }: Model) {
  let area = 0;
  for (let at = 0; at < t.length; at += 9) {
    const side = (corner: number, axis: number) => t[at + 3 * corner + (axis % 3)] - t[at + (axis % 3)];
    area +=
      Math.hypot(...[0, 1, 2].map((k) => side(1, k) * side(2, k + 1) - side(1, k + 1) * side(2, k))) / 2;
  }
  return area;
}

/** The least and the greatest x, y and z, to a millimetre. */
export const boxOf = ({ triangles }: Model) =>
  [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map(
      (axis) => Math.round(pick(...triangles.filter((_, i) => i % 3 === axis)) * 1000) / 1000 + 0,
    ),
  );
