import { Plus, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { hexOfPixel } from '../../../shared/paint/colours.ts';
import { coloursIn } from '../../../shared/paint/tools/rework.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import { setOptional } from '../../actions/edit.ts';
import { RegionFields } from '../../callbacks/RegionFields.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { counted } from '../../text/format.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { setBrush } from '../actions/brush.ts';
import { addColour, changeColour, removeColour } from '../actions/colours.ts';
import { changeLayer } from '../actions/layers.ts';
import { colourFor, rasterOf } from '../model/selectors.ts';
import { entriesOf, swatchesOf, swatchFinder } from '../model/swatches.ts';
import { BehaviourFields } from './BehaviourFields.tsx';
import { Chip } from './Legend.tsx';

const MOST_OFFERED = 14;

const asHex = (text: string): string => `#${text.replace('#', '').toLowerCase()}`;

function EntryFields({ layer, index }: { layer: Layer; index: number }): ReactNode {
  const studio = useStudio();
  const swatches = swatchesOf(layer);
  const behaviour = layer.kind === 'behaviour' && layer.behaviours?.[index];
  const region = layer.kind === 'callback' && layer.regions?.[index];
  const change = (how: (entry: ReturnType<typeof entriesOf>[number]) => unknown): void =>
    changeLayer(studio, layer, 'Change Colour’s Meaning', (draft) => how(entriesOf(draft)[index]));
  function complain(text: string): string | null {
    const hex = asHex(text);
    if (hex === swatches[index].colour) return null;
    if (layer.locked) return 'The layer is locked.';
    if (!/^#[\da-f]{6}$/.test(hex)) return 'Type six hexadecimal digits, such as #e69f00.';
    if (hex === '#000000') return 'Black means no effect.';
    return swatches.some(({ colour }) => colour === hex) ? 'Another row has this colour.' : null;
  }
  return (
    <div role="group" className="paint-fields" aria-label="Chosen colour">
      <TextField
        label="Label"
        value={entriesOf(layer)[index].name}
        placeholder={swatches[index].title}
        onCommit={(name) => change((entry) => setOptional(entry, 'name', name || undefined))}
      />
      <TextField
        label="Colour"
        hint="What is painted in it changes too"
        value={swatches[index].colour}
        complain={complain}
        onCommit={(text) => changeColour(studio, layer, index, asHex(text))}
      />
      {region && <RegionFields region={region} />}
      {behaviour && (
        <BehaviourFields
          behaviour={behaviour}
          onChange={(part) => change((entry) => Object.assign(entry, part))}
        />
      )}
    </div>
  );
}

/** Colours that another program painted, or whose row was removed. */
function Strays({ layer }: { layer: Layer }): ReactNode {
  const studio = useStudio();
  const raster = useStudioState((state) => rasterOf(state, layer));
  const painted = useMemo(() => (raster ? coloursIn(raster) : []), [raster]);
  const find = swatchFinder(layer);
  const strays = painted.filter((pixel) => !find(pixel)).map(hexOfPixel);
  if (strays.length === 0) return null;
  return (
    <>
      <p className="note">
        The picture has {counted(strays.length, 'colour')} without a row. Click one to give it a meaning.
      </p>
      <div className="paint-strays">
        {strays.slice(0, MOST_OFFERED).map((colour) => (
          <button
            key={colour}
            type="button"
            className="icon-button"
            aria-label={`Use ${colour}`}
            title={colour}
            onClick={() => addColour(studio, layer, colour)}
          >
            <Chip paint={colour} />
          </button>
        ))}
      </div>
    </>
  );
}

/** What each colour means. The chosen row is also the colour that the tools paint in. */
export function ColourTable({ layer }: { layer: Layer }): ReactNode {
  const studio = useStudio();
  const inHand = useStudioState((state) => colourFor(state, layer));
  const swatches = swatchesOf(layer);
  const chosen = swatches.findIndex(({ colour }) => colour === inHand);
  const tools = (
    <>
      <IconButton
        label="Remove Colour"
        icon={Trash2}
        disabled={chosen < 0}
        onClick={() => removeColour(studio, layer, chosen)}
      />
      <IconButton label="Add Colour" icon={Plus} onClick={() => addColour(studio, layer)} />
    </>
  );
  return (
    <Section title="Colours" tools={tools}>
      {swatches.map(({ colour, title }, index) => (
        <button
          key={index}
          type="button"
          className="row"
          aria-pressed={index === chosen}
          onClick={() => setBrush(studio, { colour })}
        >
          <Chip paint={colour} />
          <span className="clipped">{title}</span>
        </button>
      ))}
      {chosen < 0 ? (
        <p className="note">Add a colour to paint with.</p>
      ) : (
        <EntryFields key={chosen} layer={layer} index={chosen} />
      )}
      <Strays layer={layer} />
    </Section>
  );
}
