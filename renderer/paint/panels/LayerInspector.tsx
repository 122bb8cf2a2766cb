import { Paintbrush } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { isColoured } from '../../../shared/project/layers.ts';
import { setOptional } from '../../actions/edit.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { filesOf } from '../../store/selectors.ts';
import { TextField } from '../../ui/fields.tsx';
import { Empty, Section } from '../../ui/panel.tsx';
import { changeLayer } from '../actions/layers.ts';
import { KINDS } from '../model/kinds.ts';
import { pictureOf } from '../model/pictures.ts';
import { chosenLayer } from '../model/selectors.ts';
import { AttractorNote } from './AttractorNote.tsx';
import { BrushSection } from './BrushSection.tsx';
import { ColourTable } from './ColourTable.tsx';
import { KindFields } from './KindFields.tsx';
import { PictureSection, UnreadablePicture } from './PictureSection.tsx';

export function LayerInspector(): ReactNode {
  const studio = useStudio();
  const [layer, files] = [useStudioState(chosenLayer), useStudioState(filesOf)];
  if (!layer)
    return <Empty icon={Paintbrush} title="No layer" text="Add a layer on the left, and set it up here." />;
  const picture = pictureOf(files, layer);
  const { title, effect } = KINDS[layer.kind];
  return (
    <Fragment key={layer.id}>
      {picture.ok ? (
        <BrushSection layer={layer} />
      ) : (
        <UnreadablePicture layer={layer} problems={picture.problems} />
      )}
      {isColoured(layer.kind) && <ColourTable layer={layer} />}
      <Section title={`${title} layer`}>
        <p className="note">{effect}</p>
        {layer.kind === 'attractor' && <AttractorNote />}
        <TextField
          label="Name"
          value={layer.name}
          placeholder={layer.id}
          onCommit={(name) =>
            changeLayer(studio, layer, 'Rename Layer', (draft) =>
              setOptional(draft, 'name', name || undefined),
            )
          }
        />
        <KindFields layer={layer} />
      </Section>
      {picture.ok && <PictureSection layer={layer} raster={picture.value} />}
    </Fragment>
  );
}
