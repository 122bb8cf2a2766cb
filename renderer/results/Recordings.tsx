import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { isStale } from '../store/freshness.ts';
import { formatClock } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Section } from '../ui/panel.tsx';
import { deleteRecordings, showRecording } from './actions/recordings.ts';
import { outcomeOf } from './comparison.ts';
import { recordingOnShow } from './selectors.ts';
import { formatBytes, formatMoment, recordingTitle } from './words.ts';

function Entry({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const studio = useStudio();
  return (
    <li>
      {children}
      <IconButton
        label="Delete Recording"
        icon={Trash2}
        onClick={() => void deleteRecordings(studio, [id])}
      />
    </li>
  );
}

function Recording({ recording }: { recording: StoredRecording }): ReactNode {
  const studio = useStudio();
  const { id, result, seconds, startedAt, seed, bytes, programVersion, engineVersion, measured } = recording;
  const title = useStudioState((state) => recordingTitle(state, recording));
  const stale = useStudioState((state) => isStale(recording, state));
  const shown = useStudioState((state) => recordingOnShow(state) === id);
  return (
    <Entry id={id}>
      <button
        type="button"
        className="variant"
        aria-pressed={shown}
        data-state={stale ? 'stale' : measured || result?.status === 'cleared' ? 'done' : 'failed'}
        title={measured ? undefined : `Seed ${seed}, Muster ${programVersion}, engine ${engineVersion}`}
        onMouseUp={(event) => event.currentTarget.blur()}
        onClick={() => void showRecording(studio, id)}
      >
        <span className="clipped">{title}</span>
        <strong>
          {result ? outcomeOf(result) : `${measured ? 'Measured' : 'Unfinished'}, ${formatClock(seconds)}`}
        </strong>
        <span className="note">{formatMoment(startedAt)}</span>
        <span className="note">{stale ? 'Out of date' : formatBytes(bytes)}</span>
      </button>
    </Entry>
  );
}

export function Recordings(): ReactNode {
  const { recordings, unreadable } = useStudioState(({ listing }) => listing);
  const beingMade = useStudioState(({ run }) => run?.recording.id);
  const unsaved = useStudioState(({ folder }) => folder === null);
  const made = ({ id }: { id: string }): boolean => id !== beingMade;
  if (![...recordings, ...unreadable].some(made)) return null;
  const tools = (
    <>
      <CommandIcon id="results.export" icon={Download} />
      <CommandIcon id="results.deleteSpent" icon={Trash2} />
    </>
  );
  return (
    <Section title="Recordings" tools={tools}>
      <ul className="recordings">
        {recordings.filter(made).map((recording) => (
          <Recording key={recording.id} recording={recording} />
        ))}
        {unreadable.filter(made).map(({ id, problem }) => (
          <Entry key={id} id={id}>
            <p className="note">
              {problem.message} {problem.remedy}
            </p>
          </Entry>
        ))}
      </ul>
      {unsaved && <p className="note">Save the project to keep them.</p>}
    </Section>
  );
}
