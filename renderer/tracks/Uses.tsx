// What can be done with tracks once they are read: rerunning, learning, scoring and fitting.
import { Check, GraduationCap, ListOrdered, Play, SlidersHorizontal, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { WALKERS } from '../../shared/crowd/walkers.ts';
import type { TrackSource } from '../../shared/formats/trajectories/read.ts';
import type { Reruns } from '../../shared/learning/rerun/rerun.ts';
import { adoptFit, fitRows, type Fit } from '../../shared/learning/scoring/fit.ts';
import { scoreRows, type Scores } from '../../shared/learning/scoring/score.ts';
import type { TrackMethods } from '../../shared/protocol/tracks.ts';
import { editScenario } from '../actions/scenarios.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf } from '../store/selectors.ts';
import { counted } from '../text/format.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Facts, ProgressBar, Section } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { requestFor, walkBy } from './actions.ts';
import { ErrorTable } from './ErrorTable.tsx';
import { RerunTables } from './RerunTables.tsx';
import { useTrackJob, type TrackJob } from './use-track-job.ts';

interface Props {
  source: TrackSource;
  onSite: boolean;
}

/** The controls that start a job, or else its progress; and then what it had to say. */
function Running<T>({ job, children }: { job: TrackJob<T>; children: ReactNode }): ReactNode {
  const { progress, outcome, cancel } = job;
  return (
    <>
      {progress ? (
        <div className="analysing">
          <ProgressBar {...progress} />
          <IconButton label="Cancel" icon={X} onClick={cancel} />
        </div>
      ) : (
        <div className="track-controls">{children}</div>
      )}
      {outcome && outcome.problems.length > 0 && <ProblemList problems={outcome.problems} />}
    </>
  );
}

export function Rerunning({ source, onSite }: Props): ReactNode {
  const studio = useStudio();
  const project = useStudioState(projectOf);
  const [ranOn, setRanOn] = useState(project);
  const job = useTrackJob<Reruns>();
  const found = job.outcome?.ok && ranOn === project ? job.outcome.value : null;
  function run(): void {
    setRanOn(project);
    void job.start((id) => studio.host.call('tracks.rerun', requestFor(studio, id, source)));
  }
  const invitation = onSite
    ? 'Each walker starts as these people did, and is measured at the site’s lines and areas.'
    : 'To compare flows, import or draw the site on which they were measured.';
  return (
    <Section title="Rerun">
      <p className="note">
        {found ? `One run of each, with seed ${found.seed}. A small difference may be chance.` : invitation}
      </p>
      {found && <RerunTables reruns={found} />}
      <Running job={job}>
        <Button label="Rerun with Each Walker" icon={Play} disabled={!onSite} onClick={run} />
      </Running>
    </Section>
  );
}

export function Learning({ source }: Pick<Props, 'source'>): ReactNode {
  const studio = useStudio();
  const scenario = useStudioState(scenarioOf);
  const job = useTrackJob<TrackMethods['tracks.learn']['result']>();
  async function learn(): Promise<void> {
    const learned = await job.start((id) =>
      studio.host.call('tracks.learn', requestFor(studio, id, source, false)),
    );
    if (learned?.ok) walkBy(studio, source.file.name, learned.value.bytes);
  }
  return (
    <Section title="Learn">
      <p className="note" role="status">
        {job.outcome?.ok
          ? `Learned ${counted(job.outcome.value.examples, 'step')}. The scenario now walks by them.`
          : 'Teaches the learned walker how these people steer, and lets the scenario use it.'}
      </p>
      <Running job={job}>
        <Button
          label="Learn from These Tracks"
          icon={GraduationCap}
          disabled={!scenario || job.outcome?.ok}
          onClick={() => void learn()}
        />
      </Running>
    </Section>
  );
}

export function Scoring({ source, onSite }: Props): ReactNode {
  const studio = useStudio();
  const job = useTrackJob<Scores>();
  const score = (): void =>
    void job.start((id) => studio.host.call('tracks.score', { ...requestFor(studio, id, source), onSite }));
  return (
    <Section title="Score">
      <p className="note">How far each walker strays from these people. Lower is better.</p>
      {job.outcome?.ok && <ErrorTable label="Scores" rows={scoreRows(job.outcome.value)} />}
      <Running job={job}>
        <Button label="Score the Walkers" icon={ListOrdered} onClick={score} />
      </Running>
    </Section>
  );
}

export function Fitting({ source, onSite }: Props): ReactNode {
  const studio = useStudio();
  const scenario = useStudioState(scenarioOf);
  const [walker, setWalker] = useState(scenario?.walker ?? WALKERS[0].name);
  const [adopted, setAdopted] = useState<Fit | null>(null);
  const job = useTrackJob<Fit>();
  const found = job.outcome?.ok ? job.outcome.value : null;
  const fit = (): void =>
    void job.start((id) =>
      studio.host.call('tracks.fit', { ...requestFor(studio, id, source), onSite, walker }),
    );
  function adopt(values: Fit): void {
    editScenario(studio, 'Use the Fitted Parameters', (edited) => adoptFit(edited, values));
    setAdopted(values);
  }
  return (
    <Section title="Fit">
      <p className="note">
        {found
          ? `Fitted ${found.walker} to ${found.after.fitted.people} people, and left ${found.after.leftOut.people} out. Judge it by those.`
          : 'Fits a walker’s parameters to most of these people, and checks them on the rest.'}
      </p>
      {found && <ErrorTable label="Errors of the fit" rows={fitRows(found)} />}
      {found && (
        <Facts
          rows={found.parameters.map(({ name, unit, before, after }) => [
            name,
            after !== before && `${before} → ${after} ${unit}`,
          ])}
        />
      )}
      <Running job={job}>
        <SelectField
          bare
          label="Walker to fit"
          value={walker}
          options={WALKERS.map(({ name }) => ({ value: name, title: name }))}
          onCommit={setWalker}
        />
        <Button label="Fit" icon={SlidersHorizontal} onClick={fit} />
        {found && (
          <Button
            label={adopted === found ? 'In Use' : 'Use in Scenario'}
            icon={Check}
            disabled={!scenario || adopted === found}
            onClick={() => adopt(found)}
          />
        )}
      </Running>
    </Section>
  );
}
