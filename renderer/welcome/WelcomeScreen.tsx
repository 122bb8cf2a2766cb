import { Compass, FileInput, FolderOpen, Keyboard, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { showDialog } from '../actions/messages.ts';
import { runCommand } from '../commands/registry.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { listAutosaves } from '../recovery/actions.ts';
import { RecoveryButtons } from '../recovery/RecoveryBanners.tsx';
import { describeAutosave } from '../recovery/words.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { ProjectLists } from './ProjectLists.tsx';
import { TemplateGallery } from './TemplateGallery.tsx';

const WAYS_IN: [command: string, title: string, icon: LucideIcon][] = [
  ['file.open', 'Open…', FolderOpen],
  ['file.import', 'Import Plan…', FileInput],
  ['help.tour', 'Take the Tour', Compass],
  ['help.shortcuts', 'Shortcuts', Keyboard],
];

function UnsavedWork(): ReactNode {
  const studio = useStudio();
  const autosaves = useStudioState((state) => state.autosaves);
  useEffect(() => void listAutosaves(studio), [studio]);
  if (autosaves.length === 0) return null;
  return (
    <section aria-label="Unsaved work">
      <h3>Unsaved work</h3>
      {autosaves.map((entry) => (
        <div key={entry.document} className="autosave" role="group" aria-label={entry.name}>
          <strong>{entry.name}</strong>
          <span className="note">{describeAutosave(entry)}</span>
          <RecoveryButtons entry={entry} />
        </div>
      ))}
    </section>
  );
}

export function WelcomeScreen(): ReactNode {
  const studio = useStudio();
  function leaveFor(command: string): void {
    showDialog(studio, null);
    void runCommand(studio, command);
  }
  return (
    <Modal title="Welcome to Muster" wide cancelTitle="Close">
      <div className="welcome-projects">
        <div className="ways-in">
          {WAYS_IN.map(([command, title, Icon]) => (
            <button key={command} type="button" className="button" onClick={() => leaveFor(command)}>
              <Icon size={14} />
              {title}
            </button>
          ))}
        </div>
        <UnsavedWork />
        <ProjectLists>
          <h3>Recent</h3>
          <p className="note">Projects that you save or open are listed here.</p>
        </ProjectLists>
      </div>
      <TemplateGallery />
    </Modal>
  );
}
