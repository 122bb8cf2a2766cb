import { useState, type ReactNode } from 'react';
import { OUTPUT_NAMES, OUTPUTS, type OutputName } from '../../shared/analysis/outputs/catalogue.ts';
import { showDialog } from '../actions/messages.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio } from '../store/context.ts';
import { exportResults } from './actions/analyses.ts';

export function ExportResults(): ReactNode {
  const studio = useStudio();
  const [output, setOutput] = useState<OutputName>('pedpy');
  const [job, setJob] = useState<string | null>(null);

  function start(): void {
    const id = crypto.randomUUID();
    setJob(id);
    void exportResults(studio, output, id).finally(() => setJob(null));
  }

  function cancel(): void {
    if (job) void studio.host.call('job.cancel', { job });
    showDialog(studio, null);
  }

  return (
    <Modal
      title="Export Results"
      status={job ? 'Writing the file…' : undefined}
      onSubmit={job ? undefined : start}
      onCancel={cancel}
      buttons={
        <button type="submit" className="button primary" disabled={job !== null}>
          Export
        </button>
      }
    >
      <div className="outputs" role="radiogroup" aria-label="What to write">
        {OUTPUT_NAMES.map((name) => (
          <label key={name} className="check">
            <input
              type="radio"
              name="output"
              checked={name === output}
              data-first={name === output || undefined}
              onChange={() => setOutput(name)}
            />
            <span>{OUTPUTS[name].title}</span>
            <span className="detail">{OUTPUTS[name].ending}</span>
          </label>
        ))}
      </div>
    </Modal>
  );
}
