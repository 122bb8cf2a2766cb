import { CirclePause, Dices, Download, FileText, History, Play, Square, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { CommandButton, CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { SelectField } from '../ui/fields.tsx';
import { ProgressBar, Section } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { isStudyStale, studiesOf, studyOnShow } from './selectors.ts';
import { StudyFindings } from './StudyFindings.tsx';
import { studyTitle } from './words.ts';

function Activity(): ReactNode {
  const studying = useStudioState((state) => state.studying);
  const halted = useStudioState(({ studyOrder }) => studyOrder?.halted);
  const problems = useStudioState(({ studyProblems }) => studyProblems);
  return (
    <>
      {studying && (
        <div className="analysing">
          <ProgressBar {...studying.progress} />
          <CommandIcon id="study.stop" icon={Square} />
        </div>
      )}
      {problems.length > 0 && <ProblemList problems={problems} />}
      {halted && (
        <div className="callout" role="status">
          <CirclePause size={15} />
          <p>The study has stopped. The runs that finished are kept.</p>
          <CommandButton id="study.resume" icon={Play} label="Resume Study" />
        </div>
      )}
    </>
  );
}

export function Studies(): ReactNode {
  const { store } = useStudio();
  const studies = useStudioState(useShallow(studiesOf));
  const shown = useStudioState(studyOnShow);
  const stale = useStudioState((state) => shown !== undefined && isStudyStale(state, shown));
  const unsaved = useStudioState(({ folder }) => folder === null);
  const tools = shown && (
    <>
      <CommandIcon id="study.export" icon={Download} />
      <CommandIcon id="study.delete" icon={Trash2} />
    </>
  );
  return (
    <Section title="Studies" tools={tools}>
      <Activity />
      {studies.length > 1 && (
        <SelectField
          bare
          label="Study"
          value={shown?.id}
          options={studies.map((one) => ({ value: one.id, title: studyTitle(one) }))}
          onCommit={(id) => store.setState({ chosenStudy: id ?? null })}
        />
      )}
      {stale && (
        <div className="callout" role="status">
          <History size={15} />
          <p>
            <strong>Out of date.</strong> Its inputs or the engine have changed since this study ran.
          </p>
        </div>
      )}
      {shown ? (
        <StudyFindings key={shown.id} stored={shown} stale={stale} />
      ) : (
        <p className="note">
          One run is an anecdote. A study gives the spread over many, and the worst exit to lose.
        </p>
      )}
      {shown?.warnings
        .filter(({ code }) => code.startsWith('study.'))
        .map(({ code, message }) => (
          <p key={code} className="note">
            {message}
          </p>
        ))}
      {shown && unsaved && <p className="note">Save the project to keep it.</p>}
      <div className="study-buttons">
        <CommandButton id="study.new" icon={Dices} label="New Study…" />
        <CommandButton id="report.write" icon={FileText} label="Write Report…" />
      </div>
    </Section>
  );
}
