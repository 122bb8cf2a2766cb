import { FilePlus2, FileX, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import type { OpenScript } from '../store/scripts.ts';
import { titleOf } from '../store/subjects.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { Empty } from '../ui/panel.tsx';
import { addScript, closeScript, liesIn, regionsIn, scriptOf, textAt, typeInScript } from './scripts.ts';
import { teachScripts } from './teach.ts';
import { useShallow } from 'zustand/react/shallow';

export function ScriptEditor({ path, jump }: OpenScript): ReactNode {
  const studio = useStudio();
  const text = useStudioState((state) => textAt(state, path));
  const users = useStudioState(
    useShallow((state) => regionsIn(state).filter((region) => scriptOf(region) === path)),
  );
  const reported = useStudioState(({ reports }) => reports.drill);
  const problems = useMemo(() => reported.filter((problem) => liesIn(problem, path)), [reported, path]);
  return (
    <div className="rule-editor script-editor">
      <header>
        <h2 className="clipped">{path}</h2>
        <span className="detail clipped">{users.map(titleOf).join(', ')}</span>
        <IconButton label="Close Script" icon={X} onClick={() => closeScript(studio)} />
      </header>
      {text === null ? (
        <Empty
          icon={FileX}
          title="This script cannot be read"
          text="It is missing from the project folder, or is no text. Put it there and open the project again, or start afresh."
        >
          <Button label="New Script" icon={FilePlus2} onClick={() => addScript(studio, users[0])} />
        </Empty>
      ) : (
        <CodeEditor
          {...{ path, text, problems, jump }}
          language="javascript"
          setUp={teachScripts}
          label={`Script ${path}`}
          onChange={(...change) => typeInScript(studio, ...change)}
        />
      )}
    </div>
  );
}
