import { LAYER_DEFAULTS, type Layer, type LayerKind } from '../../../shared/project/layers.ts';
import { formatNumber, formatPercent } from '../../text/format.ts';

interface Kind {
  title: string;
  /** What painting it does. */
  effect: string;
  /** What the brightness of a pixel stands for, and how a level from 0 to 1 reads. Absent if it is not a matter of degree. */
  measure?: { title: string; format: (level: number, layer: Layer) => string };
}

export const KINDS: Record<LayerKind, Kind> = {
  collision: { title: 'Collision', effect: 'Solid paint, which nobody can enter.' },
  height: {
    title: 'Height',
    effect: 'A step above the threshold is a wall.',
    measure: {
      title: 'Height of the ground',
      format: (level, { range = LAYER_DEFAULTS.range }) => `${formatNumber(level * range)} m`,
    },
  },
  discomfort: {
    title: 'Discomfort',
    effect: 'People go round it if they can.',
    measure: { title: 'A metre costs as much as', format: (level) => `${formatNumber(1 + 9 * level)} m` },
  },
  speed: {
    title: 'Speed',
    effect: 'People walk slower, or faster.',
    measure: {
      title: 'Share of the usual speed',
      format: (level, { factor = LAYER_DEFAULTS.factor }) => formatPercent(1 + level * (factor - 1)),
    },
  },
  density: {
    title: 'Start density',
    effect: 'People start on the paint.',
    measure: {
      title: 'People at the start',
      format: (level, { density = LAYER_DEFAULTS.density }) => `${formatNumber(level * density)} /m²`,
    },
  },
  attractor: {
    title: 'Attractor',
    effect: 'In daily life, people visit it and linger.',
    measure: { title: 'Share of the full pull', format: formatPercent },
  },
  visibility: {
    title: 'Visibility',
    effect: 'People prefer places with a wide view.',
    measure: { title: 'Share of the widest view', format: formatPercent },
  },
  flow: {
    title: 'Flow',
    effect: 'People prefer the paths that others took.',
    measure: { title: 'Share of the busiest path', format: formatPercent },
  },
  behaviour: { title: 'Behaviour', effect: 'By colour: wait, turn, slow down, one way.' },
  callback: { title: 'Callback', effect: 'By colour: regions that react to people.' },
};

export const isGraded = (kind: LayerKind): boolean => KINDS[kind].measure !== undefined;

export const layerTitle = ({ id, name }: Layer): string => name || id;

export const opacityOf = ({ opacity = 0.75 }: Layer): number => opacity;
