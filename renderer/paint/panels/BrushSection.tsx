import type { ReactNode } from 'react';
import type { Layer } from '../../../shared/project/layers.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { Section } from '../../ui/panel.tsx';
import { BRUSH_SIZES, setBrush } from '../actions/brush.ts';
import { KINDS } from '../model/kinds.ts';
import { isErasing } from '../model/selectors.ts';
import { hasNib, PAINT_TOOLS } from '../model/tools.ts';
import { ShareSlider, Slider } from './Slider.tsx';

/** Offers only what the tool in hand uses on this layer. */
export function BrushSection({ layer }: { layer: Layer }): ReactNode {
  const studio = useStudio();
  const { tool, size, strength, softness, feather } = useStudioState(({ brush }) => brush);
  const erases = useStudioState(isErasing);
  const { measure } = KINDS[layer.kind];
  if (tool === 'pan' || (!measure && !hasNib(tool))) return null;
  return (
    <Section title={PAINT_TOOLS[tool].title}>
      {hasNib(tool) && (
        <Slider
          label="Size"
          logarithmic
          value={size}
          quantity={{ unit: 'm', ...BRUSH_SIZES }}
          onChange={(value) => setBrush(studio, { size: value })}
        />
      )}
      {measure && hasNib(tool) && (
        <ShareSlider
          label="Softness"
          value={softness}
          onChange={(value) => setBrush(studio, { softness: value })}
        />
      )}
      {measure && (tool === 'rectangle' || tool === 'polygon') && (
        <Slider
          label="Soft edge"
          value={feather}
          quantity={{ unit: 'm', min: 0, max: 25 }}
          onChange={(value) => setBrush(studio, { feather: value })}
        />
      )}
      {measure && (
        <>
          <ShareSlider
            label="Strength"
            least={0.1}
            value={strength}
            onChange={(value) => setBrush(studio, { strength: value })}
          />
          <p className="note">
            {erases
              ? 'A stroke takes this share of the paint away.'
              : `${measure.title}: ${measure.format(strength, layer)}`}
          </p>
        </>
      )}
    </Section>
  );
}
