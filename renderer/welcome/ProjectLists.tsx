import { Folder } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { Methods, ProjectEntry } from '../../shared/protocol/methods.ts';
import { openFolder } from '../actions/opening.ts';
import { useStudio } from '../store/context.ts';
import { ProblemList } from '../ui/ProblemText.tsx';

function ProjectList({ title, entries }: { title: string; entries: ProjectEntry[] }): ReactNode {
  const studio = useStudio();
  if (entries.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {entries.map(({ name, folder }) => (
        <button key={folder} type="button" className="card" onClick={() => void openFolder(studio, folder)}>
          <Folder size={20} strokeWidth={1.5} />
          <span>
            <strong>{name}</strong>
            <span className="note">{folder}</span>
          </span>
        </button>
      ))}
    </section>
  );
}

/** Shows its children if there are no projects. */
export function ProjectLists({ children }: { children: ReactNode }): ReactNode {
  const studio = useStudio();
  const [listed, setListed] = useState<Outcome<Methods['project.list']['result']> | null>(null);
  useEffect(() => void studio.host.call('project.list', null).then(setListed), [studio]);
  if (listed === null) return <p className="note">Looking for projects…</p>;
  if (!listed.ok) return <ProblemList problems={listed.problems} />;
  const { recent, others } = listed.value;
  if (recent.length + others.length === 0) return children;
  return (
    <>
      <ProjectList title="Recent" entries={recent} />
      <ProjectList title="In your projects folder" entries={others} />
    </>
  );
}
