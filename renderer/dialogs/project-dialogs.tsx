import { FolderOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useStudioState } from '../store/context.ts';
import { Empty } from '../ui/panel.tsx';
import { ProjectLists } from '../welcome/ProjectLists.tsx';
import { TemplateGallery } from '../welcome/TemplateGallery.tsx';
import { Modal } from './Modal.tsx';

export function NewDialog(): ReactNode {
  return (
    <Modal title="New project" wide>
      <TemplateGallery />
    </Modal>
  );
}

export function OpenDialog(): ReactNode {
  const shell = useStudioState((state) => state.shell);
  return (
    <Modal title="Open a project">
      <ProjectLists>
        <Empty
          icon={FolderOpen}
          title="No projects yet"
          text="Projects that you save or open are listed here."
        />
      </ProjectLists>
      {shell === 'browser' && (
        <p className="note">
          To open a project from another place, start the studio with <code>muster serve FOLDER</code>.
        </p>
      )}
    </Modal>
  );
}

export function SaveAsDialog({ name, answer }: { name: string; answer: (name: string) => void }): ReactNode {
  const projectsFolder = useStudioState((state) => state.projectsFolder);
  const [typed, setTyped] = useState(name);
  return (
    <Modal
      title="Save the project"
      onSubmit={() => answer(typed.trim())}
      buttons={
        <button type="submit" className="button primary" disabled={typed.trim() === ''}>
          Save
        </button>
      }
    >
      <label className="field">
        <span>Folder name</span>
        <span className="input">
          <input value={typed} spellCheck={false} onChange={(event) => setTyped(event.target.value)} />
        </span>
      </label>
      <p className="note">The folder is made in {projectsFolder}</p>
    </Modal>
  );
}
