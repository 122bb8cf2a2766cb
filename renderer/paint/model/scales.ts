// How each kind of layer is coloured. The scales run steadily in lightness or in cover, so colour-blind readers can follow them.
import { interpolateCividis, interpolatePlasma, interpolateViridis } from 'd3-scale-chromatic';
import type { LayerKind } from '../../../shared/project/layers.ts';

/** Each from 0 to 255. */
type Rgba = [red: number, green: number, blue: number, alpha: number];

type Scale = (level: number) => Rgba;

/** d3 gives either `#rrggbb` or `rgb(r, g, b)`. */
function rgba(css: string, alpha: number): Rgba {
  const hex = css.startsWith('#');
  const [red, green, blue] = (css.match(hex ? /\w\w/g : /\d+/g) ?? []).map((part) =>
    Number.parseInt(part, hex ? 16 : 10),
  );
  return [red, green, blue, Math.round(255 * alpha)];
}

/** One hue, so that several layers can be told apart. Faint paint still shows. */
const wash =
  (css: string): Scale =>
  (level) =>
    rgba(css, level ** 0.7);

/** For maps that cover much of the site. Only what is next to nothing fades. */
const ramp =
  (colourAt: (level: number) => string): Scale =>
  (level) =>
    rgba(colourAt(level), Math.min(1, 2.5 * Math.sqrt(level)));

const SCALES: Partial<Record<LayerKind, Scale>> = {
  collision: (level) => rgba('#b3304b', level >= 0.5 ? 1 : 0),
  height: ramp(interpolateCividis),
  discomfort: wash('#d55e00'),
  speed: wash('#3d9be0'),
  density: wash('#cc79a7'),
  attractor: wash('#e6b800'),
  visibility: ramp(interpolatePlasma),
  flow: ramp(interpolateViridis),
};

/** Undefined for the kinds that are shown in their own colours. */
export const scaleOf = (kind: LayerKind): Scale | undefined => SCALES[kind];

export const cssOf = ([red, green, blue, alpha]: Rgba): string =>
  `rgb(${red} ${green} ${blue} / ${alpha / 255})`;

export const gradientOf = (scale: Scale): string =>
  `linear-gradient(90deg, ${Array.from({ length: 17 }, (_, i) => cssOf(scale(i / 16))).join()})`;
