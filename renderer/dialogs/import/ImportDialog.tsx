import { FileWarning, LoaderCircle } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { ImportOptions, PlanPreview } from '../../../shared/importing/types.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { describeImport, runImport } from '../../actions/importing.ts';
import { showDialog } from '../../actions/messages.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { projectOf } from '../../store/selectors.ts';
import type { ImportRequest } from '../../store/state.ts';
import { capitalised, formatNumber, formatWhole } from '../../text/format.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Empty } from '../../ui/panel.tsx';
import { Modal } from '../Modal.tsx';
import { PlanCanvas } from '../preview/PlanCanvas.tsx';
import { Findings } from './Findings.tsx';
import { LayerRoles } from './LayerRoles.tsx';
import { inksOf, withRoles } from './roles.ts';
import { Settings } from './Settings.tsx';
import { usePreview } from './use-preview.ts';

interface DestinationProps {
  request: ImportRequest;
  /** The file that the importer takes this one to revise. */
  revises: string | undefined;
  onChange: (request: ImportRequest) => void;
}

function Destination({ request, revises, onChange }: DestinationProps): ReactNode {
  const project = useStudioState(projectOf);
  if (request.again) {
    return (
      <p className="note">This replaces the last import and any changes made since. Undo brings them back.</p>
    );
  }
  const earlier = [...new Set(project.imports.map(({ file }) => file))];
  return (
    <SelectField<string | false | null>
      label="Import"
      value={request.into && (request.options.replace ?? revises ?? false)}
      options={[
        { value: null, title: 'As a new project' },
        { value: false, title: `Into “${project.name}”` },
        ...earlier.map((file) => ({ value: file, title: `As a revision of ${file}` })),
      ]}
      onCommit={(replace) =>
        onChange({
          ...request,
          into: replace === null ? null : project,
          options: { ...request.options, replace: replace ?? undefined },
        })
      }
    />
  );
}

function extentOf({ bounds, metresPerUnit, options }: PlanPreview): string {
  const box = options.crop ?? bounds ?? [0, 0, 0, 0];
  const spans = [0, 1].map((axis) => (box[axis + 2] - box[axis]) * metresPerUnit[axis]);
  return `${spans.map(Math.max(...spans) < 100 ? formatNumber : formatWhole).join(' × ')} m`;
}

const withoutUnset = (options: ImportOptions): ImportOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

interface Props {
  request: ImportRequest;
  /** Why an import of this request failed. */
  problems: Problem[];
}

export function ImportDialog({ request: first, problems: failure }: Props): ReactNode {
  const studio = useStudio();
  const theme = useStudioState((state) => state.theme);
  const [request, setRequest] = useState(first);
  const [focus, setFocus] = useState<Point | null>(null);
  const { preview, problems, status } = usePreview(request);

  const layers = useMemo(() => withRoles(preview?.layers ?? [], request.options), [preview, request.options]);
  const inks = useMemo(() => inksOf(layers, theme), [layers, theme]);
  const options = { ...(status !== 'working' && preview?.options), ...request.options };
  const change = (changed: ImportOptions): void =>
    setRequest({ ...request, options: withoutUnset({ ...request.options, ...changed }) });
  const result = status === 'ready' && preview?.result;

  return (
    <Modal
      wide
      title={`Import ${request.file.name}`}
      onSubmit={() =>
        status !== 'refused' && void runImport(studio, { ...request, options: withoutUnset(request.options) })
      }
      onCancel={() => showDialog(studio, null)}
      status={
        result
          ? `${capitalised(describeImport(result))}.`
          : status === 'working'
            ? 'Reading the plan…'
            : 'It cannot be imported like this.'
      }
      buttons={
        <button type="submit" className="button primary" disabled={status === 'refused'} data-first>
          {request.again ? 'Import Again' : 'Import'}
        </button>
      }
    >
      <div className="preview-pane" aria-busy={status === 'working'}>
        {preview?.bounds ? (
          <PlanCanvas
            key={preview.bounds.join()}
            {...{ inks, focus }}
            bounds={preview.bounds}
            metresPerUnit={preview.metresPerUnit}
            crop={options.crop}
            onCrop={(crop) => change({ crop })}
          />
        ) : status === 'working' ? (
          <Empty icon={LoaderCircle} title="Reading the plan" text="A large file takes a few seconds." />
        ) : (
          <Empty icon={FileWarning} title="Nothing to show" text="The reason is below." />
        )}
        {preview?.bounds && (
          <p className="note caption">
            <strong data-testid="preview-extent">{extentOf(preview)}</strong>
            <span className="clipped">{preview.attribution.join(' · ')}</span>
            {options.crop ? (
              <button
                type="button"
                className="link"
                onClick={() =>
                  change({ crop: request.options.crop ? undefined : (preview.bounds ?? undefined) })
                }
              >
                Remove Crop
              </button>
            ) : (
              'Drag to crop, scroll to zoom, right-drag to pan'
            )}
          </p>
        )}
        <Findings
          problems={request === first && status !== 'refused' && failure.length > 0 ? failure : problems}
          onVisit={setFocus}
        />
      </div>
      <div className="settings-pane">
        <Destination request={request} revises={preview?.result?.revised?.file} onChange={setRequest} />
        {(preview || status !== 'working') && (
          <Settings preview={preview} options={options} onChange={change} />
        )}
        {layers.length > 0 && <LayerRoles layers={layers} onChange={(named) => change({ layers: named })} />}
      </div>
    </Modal>
  );
}
