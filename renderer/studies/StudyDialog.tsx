import { useState, type ReactNode } from 'react';
import type { Problem } from '../../shared/problems/problem.ts';
import { parameterTitle } from '../../shared/report/words.ts';
import { settlePlan } from '../../shared/study/conduct.ts';
import { MOST_RUNS } from '../../shared/study/plan.ts';
import { parametersOf } from '../../shared/study/sweeps.ts';
import { showDialog } from '../actions/messages.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { counted } from '../text/format.ts';
import { Entry } from '../ui/Entry.tsx';
import { CheckField, NumberField, SelectField, TextField } from '../ui/fields.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { runStudy } from './actions.ts';
import { readValues } from './words.ts';

const USUAL_RUNS = 10;
const RUNS = { min: 1, max: MOST_RUNS, whole: true };
const PRECISION = { unit: '%', min: 0.01, max: 100 };

export function StudyDialog(): ReactNode {
  const studio = useStudio();
  const project = useStudioState(projectOf);
  const scenario = useStudioState(scenarioOf);
  const last = useStudioState(({ studyOrder }) => studyOrder);
  const parameters = scenario ? parametersOf(project, scenario) : [];
  const [runs, setRuns] = useState(last?.plan.runs ?? USUAL_RUNS);
  const [precision, setPrecision] = useState(last?.plan.precision);
  const [closeEachExit, setCloseEachExit] = useState(last?.plan.closeEachExit ?? false);
  const [name, setName] = useState(last?.plan.sweep?.parameter);
  const [values, setValues] = useState(last?.plan.sweep?.values ?? []);
  const [queue, setQueue] = useState(last?.queue ?? '');
  const [problems, setProblems] = useState<Problem[]>([]);
  if (!scenario) return null;

  const parameter = parameters.find((other) => other.name === name);
  const sweep = parameter && { parameter: parameter.name, values };
  const plan = { scenario: scenario.id, runs, precision, closeEachExit, sweep };
  const isWhole = !sweep || values.length > 0;
  const variants = 1 + (closeEachExit ? project.site.exits.length : 0) + new Set(sweep?.values).size;

  function start(): void {
    const settled = settlePlan(project, plan);
    if (!settled.ok) return setProblems(settled.problems);
    showDialog(studio, null);
    void runStudy(studio, { plan, queue: queue || undefined });
  }

  return (
    <Modal
      title={`Study “${titleOf(scenario)}”`}
      status={
        isWhole
          ? `${precision ? 'At least ' : ''}${counted(runs * variants, 'run')}`
          : 'Give the values to sweep.'
      }
      buttons={
        <button
          type="button"
          className="button primary"
          data-first
          onClick={() => isWhole && start()}
          aria-disabled={!isWhole}
        >
          Run Study
        </button>
      }
    >
      <NumberField
        label={precision ? 'Seeds, at least' : 'Seeds'}
        value={runs}
        quantity={RUNS}
        onCommit={setRuns}
      />
      <NumberField
        label="Mean to within"
        placeholder="Any"
        hint="Seeds are added until the mean’s 95 % interval reaches no further to either side."
        value={precision && Number((100 * precision).toPrecision(9))}
        quantity={PRECISION}
        onCommit={(percent) => setPrecision(percent / 100)}
        onClear={() => setPrecision(undefined)}
      />
      <SelectField
        label="Sweep"
        value={parameter?.name}
        options={[
          { value: undefined, title: 'Nothing' },
          ...parameters.map((one) => ({
            value: one.name,
            title: parameterTitle(one.name, project, scenario),
          })),
        ]}
        onCommit={(chosen) => {
          setName(chosen);
          setValues([]);
          setProblems([]);
        }}
      />
      {parameter && (
        <Entry
          label="Values"
          placeholder="With spaces between"
          unit={parameter.unit}
          text={values.join(' ')}
          read={readValues}
          onCommit={setValues}
        />
      )}
      <TextField
        label="Queue"
        placeholder="None: run on this machine"
        hint="A Redis or Valkey server with workers, as redis://HOST:PORT. The project is sent there."
        value={queue}
        onCommit={setQueue}
      />
      <CheckField label="Also close each exit in turn" checked={closeEachExit} onCommit={setCloseEachExit} />
      <p className="note">Every variant runs with the same seeds. You can go on working meanwhile.</p>
      {problems.length > 0 && <ProblemList problems={problems} />}
    </Modal>
  );
}
