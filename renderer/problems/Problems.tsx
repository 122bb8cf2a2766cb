import { CircleCheck, Crosshair } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { placeOf, revealProblem } from '../actions/selection.ts';
import { goToScript, isInScript } from '../callbacks/scripts.ts';
import { inFields } from '../dialogs/import/remedies.ts';
import { goToSource, sourceOf } from '../rules/actions/desk.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { gatherProblems, type ListedProblem } from '../store/problems.ts';
import { projectOf, sceneOf } from '../store/selectors.ts';
import { formatWhole } from '../text/format.ts';
import { Empty } from '../ui/panel.tsx';
import { ProblemText } from '../ui/ProblemText.tsx';

const PAGE = 100;

const SOURCES: Record<ListedProblem['source'], string> = {
  project: 'Project',
  rules: 'Rules',
  open: 'Opening',
  save: 'Saving',
  import: 'Import',
  failedImport: 'Failed import',
  export: 'Export',
  layers: 'Layers',
  files: 'Files',
  traces: 'GPS traces',
  drill: 'Last drill',
};

const isOfImport = ({ source }: ListedProblem): boolean => source === 'import' || source === 'failedImport';

export function useProblems(): ListedProblem[] {
  // An edit shows first, and is checked after.
  const project = useDeferredValue(useStudioState(projectOf));
  const reports = useStudioState((state) => state.reports);
  const derived = useStudioState((state) => state.city.problems);
  return useMemo(
    () => gatherProblems(project, { ...reports, rules: [...reports.rules, ...derived] }),
    [project, reports, derived],
  );
}

export function Problems({ problems }: { problems: ListedProblem[] }): ReactNode {
  const studio = useStudio();
  const scene = useStudioState(useShallow(sceneOf));
  const [shown, setShown] = useState(PAGE);
  if (problems.length === 0) {
    return <Empty icon={CircleCheck} title="No problems" text="The project is checked after every change." />;
  }
  return (
    <ul className="problems">
      {problems.slice(0, shown).map((problem, index) => {
        const inScript = isInScript(problem);
        const source = !inScript && sourceOf(studio.store.getState(), problem);
        const content = (
          <>
            <ProblemText problem={isOfImport(problem) ? inFields(problem) : problem} />
            <span className="detail">{SOURCES[problem.source]}</span>
          </>
        );
        return (
          <li key={index}>
            {inScript || source || placeOf(scene, problem) ? (
              <button
                type="button"
                className="problem"
                title={
                  inScript ? 'Show in its script' : source ? 'Show in its rule file' : 'Show on the site'
                }
                onClick={() => {
                  revealProblem(studio, problem);
                  if (inScript) goToScript(studio, problem);
                  if (source) goToSource(studio, source, true);
                }}
              >
                {content}
                <Crosshair size={14} />
              </button>
            ) : (
              <div className="problem">{content}</div>
            )}
          </li>
        );
      })}
      {problems.length > shown && (
        <li className="problem">
          <button type="button" className="button" onClick={() => setShown(shown + PAGE)}>
            Show More ({formatWhole(problems.length - shown)} left)
          </button>
        </li>
      )}
    </ul>
  );
}
