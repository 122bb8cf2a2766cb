import type { Point } from '../geometry/shapes.ts';

/** Text that is already HTML. Only the `markup` tag makes it, so any other text gets escaped. */
export interface Markup {
  readonly source: string;
}

export type Part = string | number | Markup | undefined | null | false | Part[];

function sourceOf(part: Part): string {
  if (part === undefined || part === null || part === false) return '';
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (typeof part === 'object') return part.source;
  return String(part).replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const markup = (pieces: TemplateStringsArray, ...parts: Part[]): Markup => ({
  source: pieces.map((piece, i) => piece + sourceOf(parts[i])).join(''),
});

export const pixel = (value: number): number => Math.round(10 * value) / 10;

/** An SVG path through points in pixels. Those within a pixel of the last one drawn are left out. */
export function pathThrough(points: Point[]): string {
  const drawn: Point[] = [];
  points.forEach(([x, y], i) => {
    const [lastX, lastY] = drawn.at(-1) ?? [Infinity, Infinity];
    if (i === points.length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) >= 1) drawn.push([x, y]);
  });
  return drawn.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${pixel(x)} ${pixel(y)}`).join('');
}

/** Each entry is a small drawing on 22 × 10 pixels, and what it stands for. */
export const legend = (entries: [sample: Markup, label: string][]): Markup =>
  markup`<figcaption>${entries.map(
    ([sample, label]) =>
      markup`<span><svg width="22" height="10" aria-hidden="true">${sample}</svg>${label}</span>`,
  )}</figcaption>`;
