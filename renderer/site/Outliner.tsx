import { FileUp, Map, Search } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { CommandButton } from '../commands/controls.tsx';
import { Figures } from '../people/Figures.tsx';
import { useStudioState } from '../store/context.ts';
import { sceneOf } from '../store/selectors.ts';
import { Empty } from '../ui/panel.tsx';
import type { Subject, SubjectKind } from '../viewport/types.ts';
import { outlineOf } from './outline.ts';
import { OutlineTree } from './OutlineTree.tsx';
import { Underlays } from './Underlays.tsx';

/** Long lists of minor things, which would push the buildings out of sight. */
const CLOSED_AT_FIRST: SubjectKind[] = ['gate', 'wall', 'obstacle', 'furniture', 'water', 'road'];

export function Outliner(): ReactNode {
  const scene = useStudioState(useShallow(sceneOf));
  const selection = useStudioState((state) => state.selection.at(-1) ?? null);
  const [search, setSearch] = useState('');
  const [closed, setClosed] = useState<ReadonlySet<SubjectKind>>(new Set(CLOSED_AT_FIRST));
  const [followed, setFollowed] = useState<Subject | null>(null);
  const words = useDeferredValue(search);
  const rows = useMemo(() => outlineOf(scene, words, closed), [scene, words, closed]);

  function fold(kind: SubjectKind, open: boolean): void {
    setClosed(new Set(open ? [...closed].filter((other) => other !== kind) : [...closed, kind]));
  }

  // What is picked in the viewport must show here.
  if (selection !== followed) {
    setFollowed(selection);
    if (selection && closed.has(selection.kind)) fold(selection.kind, true);
  }

  return (
    <div className="outliner">
      <div className="input search">
        <Search size={14} />
        <input
          type="search"
          aria-label="Search the site"
          placeholder="Search by name or id"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      {rows.length > 0 ? (
        <OutlineTree scene={scene} rows={rows} onFold={fold} />
      ) : words.trim() ? (
        <Empty icon={Search} title="Nothing found" text="Try fewer letters, or part of an id." />
      ) : (
        <Empty
          icon={Map}
          title="The site is bare"
          text="Draw with the tools beside the plan, or drop a plan anywhere in this window."
        >
          <CommandButton id="file.import" icon={FileUp} />
        </Empty>
      )}
      <Underlays />
      <Figures />
    </div>
  );
}
