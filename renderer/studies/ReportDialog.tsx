import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { RATE } from '../../shared/report/rate.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { scenarioOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { writeReport } from './actions.ts';
import { isStudyStale, studiesOf, studyOnShow } from './selectors.ts';
import { studyTitle } from './words.ts';

const QUANTITY = { unit: '/(m·min)', min: RATE.min, max: RATE.max };

export function ReportDialog(): ReactNode {
  const studio = useStudio();
  const scenario = useStudioState(scenarioOf);
  const rate = useStudioState(({ handRate }) => handRate);
  const fresh = useStudioState(
    useShallow((state) => studiesOf(state).filter((one) => !isStudyStale(state, one))),
  );
  const shown = useStudioState(studyOnShow);
  const [study, setStudy] = useState(fresh.find((one) => one === shown) ?? fresh.at(0) ?? null);
  return (
    <Modal
      title={`Report on “${scenario && titleOf(scenario)}”`}
      buttons={
        <button
          type="button"
          className="button primary"
          data-first
          onClick={() => void writeReport(studio, study)}
        >
          Write Report
        </button>
      }
    >
      <SelectField
        label="Results"
        value={study}
        options={[
          ...fresh.map((one) => ({ value: one, title: `Study: ${studyTitle(one)}` })),
          { value: null, title: 'One run, without a spread' },
        ]}
        onCommit={setStudy}
      />
      <NumberField
        label="Rate by hand"
        hint="The persons per metre and minute of the hand calculation."
        value={rate}
        quantity={QUANTITY}
        onCommit={(handRate) => studio.store.setState({ handRate })}
      />
      <p className="note">
        {fresh.length === 0 && 'For a mean and a 95th percentile, run a study first. '}
        The report is one HTML file, which a browser prints to PDF. It holds the whole project, so that others
        can reproduce it.
      </p>
    </Modal>
  );
}
