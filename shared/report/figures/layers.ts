import { readCoats, type Coat } from '../../drill/paint/coats.ts';
import { legend, markup, type Markup } from '../../markup/markup.ts';
import { forEachPainted, WHITE } from '../../paint/raster.ts';
import { LAYER_DEFAULTS, layersIn, type Layer, type LayerKind } from '../../project/layers.ts';
import type { Report } from '../report.ts';
import { distribution, figure, percent, titleOf } from '../words.ts';
import { HALF, type Canvas } from './canvas.ts';
import { channelsOf, picture } from './picture.ts';

const TINT = 0x7b3294;

const cheaper = ({ strength = LAYER_DEFAULTS.strength }: Layer): string =>
  `On a route, a metre at full strength counts as ${figure(1 / (1 + strength), 2)} m.`;

const EFFECTS: Record<LayerKind, (layer: Layer) => string> = {
  collision: () => 'Solid. The maps show it as walls.',
  height: ({ range = LAYER_DEFAULTS.range, step = LAYER_DEFAULTS.step }) =>
    `Full strength is ${figure(range, 2)} m high. A step of over ${figure(step, 2)} m is a wall.`,
  discomfort: () => 'On a route, a metre at full strength counts as 10 m.',
  speed: ({ factor = LAYER_DEFAULTS.factor }) =>
    `At full strength people keep ${percent(factor)} of their speed.`,
  density: ({ density = LAYER_DEFAULTS.density }) =>
    `Where people start: ${figure(density, 2)} per m² at full strength, unless a crowd says otherwise.`,
  attractor: ({ dwell = LAYER_DEFAULTS.dwell }) => `Visited in daily life, for ${distribution(dwell, 's')}.`,
  visibility: cheaper,
  flow: cheaper,
  behaviour: () => 'Each colour makes people act.',
  callback: () => 'Each colour is a region.',
};

function layerFigure(canvas: Canvas, { layer, raster }: Coat): Markup {
  const isColoured = raster.form === 'colour';
  const paint = picture(
    canvas,
    { origin: layer.origin, cell: layer.cell, columns: raster.width, rows: raster.height },
    (set) => forEachPainted(raster, set),
    (value) =>
      isColoured ? [...channelsOf(value), 255] : [...channelsOf(TINT), Math.ceil((255 * value) / WHITE)],
  );
  const swatch = (colour: string, opacity = 1): Markup =>
    markup`<rect class="swatch" width="22" height="10" fill="${colour}" fill-opacity="${opacity}"/>`;
  const keys: [Markup, string][] = isColoured
    ? [
        ...(layer.behaviours ?? []).map(({ colour, name, action }): [Markup, string] => [
          swatch(colour),
          name || action,
        ]),
        ...(layer.regions ?? []).map((region): [Markup, string] => [swatch(region.colour), titleOf(region)]),
      ]
    : [0.25, 0.5, 1].map((share) => [swatch(`#${TINT.toString(16)}`, share), percent(share)]);
  const title = `Painted layer: ${titleOf(layer)} (${layer.kind})`;
  return markup`<figure><h3>${title}</h3><p class="note">${EFFECTS[layer.kind](layer)}</p>
${canvas.view({ title, size: [HALF, 300], under: paint })}${legend(keys)}</figure>`;
}

/** Those that act in the scenario. */
export function layerFigures(canvas: Canvas, { work, scenario }: Report): Markup[] {
  return layersIn(work.project.layers, scenario).flatMap((layer) => {
    const coats = readCoats([layer], work.files);
    return coats.ok ? coats.value.map((coat) => layerFigure(canvas, coat)) : [];
  });
}
