import {
  CircleCheck,
  Copy,
  FileCode,
  FilePlus2,
  FolderInput,
  Lock,
  Pencil,
  Trash2,
  Unlink,
} from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import { isBuiltin } from '../../../shared/city/grammar/text/paths.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { CommandButton, CommandIcon } from '../../commands/controls.tsx';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import { useProblems } from '../../problems/Problems.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { counted } from '../../text/format.ts';
import { Empty } from '../../ui/panel.tsx';
import { goToSource } from '../actions/desk.ts';
import { typeInFile } from '../actions/files.ts';
import { RULES_LANGUAGE } from '../language/syntax.ts';
import { teachRules } from '../language/teach.ts';
import { titleOfFile } from '../library.ts';
import {
  buildingInHand,
  buildingsInHand,
  fileInHand,
  libraryIn,
  userOf,
  usersOfFileInHand,
} from '../selectors.ts';
import { AssetView } from './AssetView.tsx';
import { FileMenu } from './FileMenu.tsx';

/** Says why typing would not show in the preview, and offers the remedy. */
function Hindrance({ path }: { path: string }): ReactNode {
  const unused = useStudioState((state) => {
    const building = buildingInHand(state);
    return building && buildingsInHand(state).length > 0 && !userOf(libraryIn(state), path)(building);
  });
  if (!unused && !isBuiltin(path)) return null;
  return (
    <div className="rule-hindrance">
      {unused ? <Unlink size={14} /> : <Lock size={14} />}
      <p>
        {unused
          ? 'The building in the preview does not use these rules.'
          : 'Built-in rules cannot be changed.'}
      </p>
      {unused && <CommandButton id="rules.assign" label="Assign" />}
      {isBuiltin(path) && <CommandButton id="rules.copy" label="Copy to Edit" primary />}
    </div>
  );
}

function Verdict({ path, problems }: { path: string; problems: Problem[] }): ReactNode {
  const studio = useStudio();
  const users = useStudioState((state) => usersOfFileInHand(state).length);
  const [first] = problems;
  return (
    <footer className="rule-verdict">
      <span role="status" aria-label="Rule check" className="clipped">
        {first ? (
          <button
            type="button"
            className={`clipped ${first.severity}`}
            title={`${first.message} ${first.remedy}`}
            onClick={() =>
              goToSource(studio, { file: path, line: first.line ?? 1, column: first.column ?? 1 }, true)
            }
          >
            {problems.length > 1 && `${counted(problems.length, 'problem')}. `}
            Line {first.line}, column {first.column ?? 1}: {first.message}
          </button>
        ) : (
          <>
            <CircleCheck size={13} className="done" /> No problems in this file
          </>
        )}
      </span>
      <span className="detail">Used by {counted(users, 'building')}</span>
    </footer>
  );
}

function RuleText({ path, text }: { path: string; text: string }): ReactNode {
  const studio = useStudio();
  const jump = useStudioState(({ rules }) => (rules.jump?.file === path ? rules.jump : null));
  const all = useProblems();
  const problems = useMemo(() => {
    // Many buildings may stumble over the same line.
    const places = new Set<string>();
    return all.filter(({ file, line, column, code }) => {
      const place = `${line} ${column} ${code}`;
      return file === path && line !== undefined && !places.has(place) && places.add(place);
    });
  }, [all, path]);
  return (
    <>
      <Hindrance path={path} />
      <CodeEditor
        path={path}
        text={text}
        language={RULES_LANGUAGE}
        setUp={teachRules}
        label={`Rules in ${titleOfFile(path)}`}
        readOnly={isBuiltin(path)}
        problems={problems}
        jump={jump}
        onChange={(...change) => typeInFile(studio, ...change)}
        onOpen={(file, spot) => goToSource(studio, { file, ...spot }, true)}
      />
      <Verdict path={path} problems={problems} />
    </>
  );
}

/** Rules show only in 3D, and their problems matter more than the drill's curve. Both go back afterwards. */
function useRulesLayout(): void {
  const { store } = useStudio();
  useEffect(() => {
    const { dock, view } = store.getState();
    store.setState({ dock: 'problems', view: '3d' });
    // A drawing tool leaves for the plan, and must keep it.
    return () => store.setState({ dock, ...(view === 'plan' && { view }) });
  }, [store]);
}

export function RuleEditor(): ReactNode {
  useRulesLayout();
  const path = useStudioState(fileInHand);
  const text = useStudioState((state) => (path === null ? undefined : libraryIn(state).textOf(path)));
  return (
    <div className="rule-editor">
      <header>
        <FileMenu shown={path} />
        <CommandIcon id="rules.new" icon={FilePlus2} />
        <CommandIcon id="rules.add" icon={FolderInput} />
        <CommandIcon id="rules.copy" icon={Copy} />
        <CommandIcon id="rules.rename" icon={Pencil} />
        <CommandIcon id="rules.remove" icon={Trash2} />
      </header>
      {path === null ? (
        <Empty
          icon={FileCode}
          title="No rules yet"
          text="Buildings without rules are plain masses. Choose a built-in set above, or write your own."
        >
          <CommandButton id="rules.new" icon={FilePlus2} />
        </Empty>
      ) : text === undefined ? (
        <AssetView path={path} />
      ) : (
        <RuleText path={path} text={text} />
      )}
    </div>
  );
}
