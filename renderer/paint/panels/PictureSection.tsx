import { Eraser, Expand, FileImage, FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { isBlank, type Raster } from '../../../shared/paint/raster.ts';
import { covers } from '../../../shared/paint/tools/rework.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import { QUANTITIES } from '../../inspector/quantities.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { formatNumber, formatWhole } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Facts, Section } from '../../ui/panel.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import { browseForPicture } from '../actions/browse.ts';
import { blankSheet, changeLayer, replacePicture } from '../actions/layers.ts';
import { clearPicture, extendOverSite, setPixelSize } from '../actions/pictures.ts';

export function UnreadablePicture({ layer, problems }: { layer: Layer; problems: Problem[] }): ReactNode {
  const studio = useStudio();
  const startAfresh = (): void =>
    replacePicture(studio, layer, blankSheet(studio.store.getState(), layer.kind), 'Replace Picture');
  return (
    <Section title="Picture">
      <ProblemList problems={problems} />
      <div className="buttons">
        <Button label="Replace…" icon={FileImage} onClick={() => void browseForPicture(studio, layer)} />
        <Button label="Start Blank" icon={FilePlus} onClick={startAfresh} />
      </div>
      <p className="note">Either makes a new file, and leaves the old one alone.</p>
    </Section>
  );
}

export function PictureSection({ layer, raster }: { layer: Layer; raster: Raster }): ReactNode {
  const studio = useStudio();
  const { boundary } = useStudioState(siteOf);
  const { origin, cell, file, locked } = layer;
  const coversSite = covers({ raster, origin, cell }, boundary);
  return (
    <Fold title="Picture" summary={coversSite ? `${formatNumber(cell)} m a pixel` : 'Smaller than the site'}>
      <Facts
        rows={[
          ['File', file],
          ['Pixels', `${formatWhole(raster.width)} × ${formatWhole(raster.height)}`],
        ]}
      />
      <fieldset className="paint-fields" disabled={locked}>
        <NumberField
          label="Pixel size"
          hint={
            isBlank(raster) ? 'How fine the paint can be' : 'Scales the paint about its south-west corner'
          }
          value={cell}
          quantity={{ unit: 'm', min: 0.001, max: 10_000 }}
          onCommit={(metres) => setPixelSize(studio, layer, metres)}
        />
        {['West edge', 'South edge'].map((label, axis) => (
          <NumberField
            key={label}
            label={label}
            value={origin[axis]}
            quantity={QUANTITIES.coordinate}
            onCommit={(metres) =>
              changeLayer(studio, layer, 'Move Layer', (draft) => (draft.origin[axis] = metres))
            }
          />
        ))}
        <div className="buttons">
          <Button label="Replace…" icon={FileImage} onClick={() => void browseForPicture(studio, layer)} />
          <Button
            label="Clear"
            icon={Eraser}
            disabled={isBlank(raster)}
            onClick={() => clearPicture(studio, layer, raster)}
          />
          {!coversSite && (
            <Button
              label="Extend over Site"
              icon={Expand}
              onClick={() => extendOverSite(studio, layer, raster)}
            />
          )}
        </div>
      </fieldset>
    </Fold>
  );
}
