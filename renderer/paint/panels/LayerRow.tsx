import { CircleAlert, Eye, EyeOff, Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Layer } from '../../../shared/project/layers.ts';
import { setOptional } from '../../actions/edit.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { chooseLayer } from '../actions/brush.ts';
import { changeLayer } from '../actions/layers.ts';
import { KINDS, layerTitle, opacityOf } from '../model/kinds.ts';
import { rasterOf } from '../model/selectors.ts';
import { KindChip, Legend } from './Legend.tsx';
import { ShareSlider } from './Slider.tsx';

export function LayerRow({ layer, chosen }: { layer: Layer; chosen: boolean }): ReactNode {
  const studio = useStudio();
  const isReadable = useStudioState((state) => rasterOf(state, layer) !== null);
  const { visible = true, locked = false } = layer;
  const [title, kind] = [layerTitle(layer), KINDS[layer.kind].title];
  const [showing, locking] = [visible ? 'Hide Layer' : 'Show Layer', locked ? 'Unlock Layer' : 'Lock Layer'];
  return (
    <li
      className="paint-layer"
      aria-label={title}
      data-chosen={chosen}
      data-visible={visible}
      data-locked={locked}
    >
      <header>
        <button
          type="button"
          aria-pressed={chosen}
          title={title}
          onClick={() => chooseLayer(studio, layer.id)}
        >
          {isReadable ? (
            <KindChip kind={layer.kind} />
          ) : (
            <CircleAlert size={14} className="error" role="img" aria-label="Unreadable" />
          )}
          <span className="clipped">{title}</span>
          {!title.startsWith(kind) && <span className="detail">{kind}</span>}
        </button>
        <IconButton
          label={locking}
          icon={locked ? Lock : LockOpen}
          onClick={() =>
            changeLayer(studio, layer, locking, (draft) =>
              setOptional(draft, 'locked', locked ? undefined : true),
            )
          }
        />
        <IconButton
          label={showing}
          icon={visible ? Eye : EyeOff}
          onClick={() =>
            changeLayer(studio, layer, showing, (draft) =>
              setOptional(draft, 'visible', visible ? false : undefined),
            )
          }
        />
      </header>
      {chosen && (
        <ShareSlider
          label="Opacity"
          value={opacityOf(layer)}
          onChange={(opacity, burst) =>
            changeLayer(studio, layer, 'Change Opacity', (draft) => (draft.opacity = opacity), burst)
          }
        />
      )}
      {visible && <Legend layer={layer} />}
      {!visible && chosen && <p className="note">A hidden layer still acts in drills.</p>}
    </li>
  );
}
