import {
  Building2,
  FlaskConical,
  Folder,
  FolderOpen,
  Grid3x3,
  SquareDashed,
  type LucideIcon,
} from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { Methods, ProjectEntry } from '../../shared/protocol/methods.ts';
import { TEMPLATES } from '../../shared/templates/templates.ts';
import { showDialog } from '../actions/messages.ts';
import { newProject, openFolder } from '../actions/opening.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { counted } from '../text/format.ts';
import { Fold } from '../ui/Fold.tsx';
import { Empty } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { Modal } from './Modal.tsx';

interface CardProps {
  icon: LucideIcon;
  title: string;
  text: string;
  onClick: () => Promise<unknown> | void;
}

function Card({ icon: Icon, title, text, onClick }: CardProps): ReactNode {
  return (
    <button type="button" className="card" onClick={() => void onClick()}>
      <Icon size={20} strokeWidth={1.5} />
      <span>
        <strong>{title}</strong>
        <span className="note">{text}</span>
      </span>
    </button>
  );
}

function TemplateCards({ group }: { group: string }): ReactNode {
  const studio = useStudio();
  return TEMPLATES.filter((template) => template.group === group).map(({ id, title, description }) => (
    <Card
      key={id}
      icon={id === 'empty' ? SquareDashed : group === TEMPLATES[0].group ? Building2 : FlaskConical}
      title={title}
      text={description}
      onClick={() => newProject(studio, id)}
    />
  ));
}

export function NewDialog(): ReactNode {
  const studio = useStudio();
  const [first, ...others] = new Set(TEMPLATES.map(({ group }) => group));
  const sizeOf = (group: string): number => TEMPLATES.filter((template) => template.group === group).length;
  return (
    <Modal title="New project">
      <TemplateCards group={first} />
      <Card
        icon={Grid3x3}
        title="Generated district"
        text="Streets, blocks and lots of the sizes that you choose."
        onClick={() => showDialog(studio, { kind: 'generate' })}
      />
      {others.map((group) => (
        <Fold key={group} title={group} summary={counted(sizeOf(group), 'project')}>
          <TemplateCards group={group} />
        </Fold>
      ))}
      <p className="note">
        To start from a plan of your own, drop a drawing, a map or a 3D model on the studio.
      </p>
    </Modal>
  );
}

function ProjectList({ title, entries }: { title: string; entries: ProjectEntry[] }): ReactNode {
  const studio = useStudio();
  if (entries.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {entries.map(({ name, folder }) => (
        <Card
          key={folder}
          icon={Folder}
          title={name}
          text={folder}
          onClick={() => openFolder(studio, folder)}
        />
      ))}
    </section>
  );
}

export function OpenDialog(): ReactNode {
  const studio = useStudio();
  const shell = useStudioState((state) => state.shell);
  const [listed, setListed] = useState<Outcome<Methods['project.list']['result']> | null>(null);
  useEffect(() => void studio.host.call('project.list', null).then(setListed), [studio]);
  return (
    <Modal title="Open a project">
      {listed === null && <p className="note">Looking for projects…</p>}
      {listed?.ok === false && <ProblemList problems={listed.problems} />}
      {listed?.ok && (
        <>
          <ProjectList title="Recent" entries={listed.value.recent} />
          <ProjectList title="In your projects folder" entries={listed.value.others} />
          {listed.value.recent.length + listed.value.others.length === 0 && (
            <Empty
              icon={FolderOpen}
              title="No projects yet"
              text="Projects that you save or open are listed here."
            />
          )}
        </>
      )}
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
