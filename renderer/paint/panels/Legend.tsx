import type { ReactNode } from 'react';
import type { Layer, LayerKind } from '../../../shared/project/layers.ts';
import { KINDS } from '../model/kinds.ts';
import { cssOf, gradientOf, scaleOf } from '../model/scales.ts';
import { swatchesOf, type Swatch } from '../model/swatches.ts';

const OWN_COLOURS = 'conic-gradient(#e69f00 0 25%, #56b4e9 0 50%, #009e73 0 75%, #cc79a7 0)';

export const Chip = ({ paint }: { paint: string }): ReactNode => (
  <span className="paint-chip" style={{ background: paint }} />
);

export function KindChip({ kind }: { kind: LayerKind }): ReactNode {
  const scale = scaleOf(kind);
  return (
    <Chip
      paint={
        !scale
          ? OWN_COLOURS
          : KINDS[kind].measure
            ? gradientOf((level) => scale(0.3 + 0.7 * level))
            : cssOf(scale(1))
      }
    />
  );
}

export const Key = ({ swatches }: { swatches: Swatch[] }): ReactNode => (
  <ul className="paint-key" aria-label="Legend">
    {swatches.map(({ colour, title }, index) => (
      <li key={index}>
        <Chip paint={colour} />
        <span className="clipped">{title}</span>
      </li>
    ))}
  </ul>
);

export function Legend({ layer }: { layer: Layer }): ReactNode {
  const [scale, { measure }] = [scaleOf(layer.kind), KINDS[layer.kind]];
  if (!scale) return <Key swatches={swatchesOf(layer)} />;
  if (!measure) return <Key swatches={[{ colour: cssOf(scale(1)), title: 'Solid: nobody enters' }]} />;
  return (
    <figure className="paint-legend" aria-label="Legend">
      <figcaption>{measure.title}</figcaption>
      <div style={{ backgroundImage: gradientOf(scale) }} />
      {[0, 0.5, 1].map((level) => (
        <span key={level}>{measure.format(level, layer)}</span>
      ))}
    </figure>
  );
}
