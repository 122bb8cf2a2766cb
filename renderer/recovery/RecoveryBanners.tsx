import { Copy, FileWarning, History, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AutosaveEntry } from '../../shared/protocol/recovery.ts';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { discardAutosave, recover } from './actions.ts';
import { describeAutosave, describeChanges } from './words.ts';

export function RecoveryButtons({ entry }: { entry: AutosaveEntry }): ReactNode {
  const studio = useStudio();
  return (
    <>
      <button type="button" className="button" onClick={() => void discardAutosave(studio, entry)}>
        Discard…
      </button>
      <button type="button" className="button primary" onClick={() => void recover(studio, entry)}>
        Recover
      </button>
    </>
  );
}

/** Offers the open project's autosave, or else the newest. The welcome screen lists them all. */
function Offer(): ReactNode {
  const autosaves = useStudioState((state) => state.autosaves);
  const folder = useStudioState((state) => state.folder);
  const [hiddenIn, setHiddenIn] = useState<string | null>();
  const own = autosaves.find((entry) => folder !== null && entry.folder === folder);
  const entry = own ?? autosaves.at(0);
  // Opening the project that the work belongs to is worth a second offer.
  if (!entry || (hiddenIn !== undefined && (!own || hiddenIn === folder))) return null;
  return (
    <Banner tone="offer" icon={History} onDismiss={() => setHiddenIn(folder)}>
      <p>
        <strong>Unsaved work on “{entry.name}” was found:</strong> {describeAutosave(entry)}.
      </p>
      {autosaves.length > 1 && <CommandButton id="help.welcome" label={`Show All ${autosaves.length}`} />}
      <RecoveryButtons entry={entry} />
    </Banner>
  );
}

function Changed({ files }: { files: string[] }): ReactNode {
  const [hidden, setHidden] = useState(false);
  if (hidden) return null;
  return (
    <Banner tone="warning" icon={FileWarning} onDismiss={() => setHidden(true)}>
      <p>
        <strong>The project changed on disk.</strong> {describeChanges(files)}
      </p>
      <CommandButton id="file.saveAs" />
      <CommandButton id="file.reload" primary />
    </Banner>
  );
}

function OpenTwice(): ReactNode {
  const [hidden, setHidden] = useState(false);
  if (hidden) return null;
  return (
    <Banner tone="warning" icon={Copy} onDismiss={() => setHidden(true)}>
      <p>
        <strong>This project is also open in another window.</strong> Changes made in one do not show in the
        other. Close one, or save a copy.
      </p>
      <CommandButton id="file.saveAs" />
    </Banner>
  );
}

export function RecoveryBanners(): ReactNode {
  const { changed, openElsewhere } = useStudioState((state) => state.folderNews);
  const fault = useStudioState((state) => state.autosaveFault);
  const isLinked = useStudioState((state) => state.link === 'up');
  if (!isLinked) return null;
  return (
    <>
      {fault && (
        <Banner tone="warning" icon={TriangleAlert}>
          <p>
            <strong>Autosave is failing, so save often.</strong> {fault.message}
          </p>
          <CommandButton id="file.save" />
        </Banner>
      )}
      {changed.length > 0 && <Changed key={changed.join()} files={changed} />}
      {openElsewhere && <OpenTwice />}
      <Offer />
    </>
  );
}
