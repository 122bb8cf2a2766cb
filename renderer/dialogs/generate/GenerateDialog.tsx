import { Dices, LoaderCircle } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import {
  DEFAULT_FOOTPRINTS,
  FOOTPRINT_RANGES,
  type FootprintOptions,
  type NumericOption,
} from '../../../shared/city/district/footprint-options.ts';
import { groundFloorOf } from '../../../shared/city/footprint.ts';
import { closedLine } from '../../../shared/geometry/lines.ts';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import { ringsOf } from '../../../shared/geometry/shapes.ts';
import { succeed } from '../../../shared/problems/problem.ts';
import type { Project } from '../../../shared/project/project.ts';
import { showDialog } from '../../actions/messages.ts';
import { switchTo } from '../../actions/opening.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import type { Studio } from '../../store/studio.ts';
import { counted } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField, NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { Empty } from '../../ui/panel.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import type { Theme } from '../../viewport/types.ts';
import { roleStyles } from '../import/roles.ts';
import { Modal } from '../Modal.tsx';
import type { Ink } from '../preview/paint.ts';
import { PlanCanvas } from '../preview/PlanCanvas.tsx';
import { useDistrict } from './use-district.ts';

const PATTERNS: Option<FootprintOptions['pattern']>[] = [
  { value: 'old-town', title: 'Old town' },
  { value: 'grid', title: 'Grid' },
];

const FIELDS: NumericOption[] = [
  'width',
  'depth',
  'blockSize',
  'streetWidth',
  'lotWidth',
  'storeys',
  'people',
  'seed',
];

function inksOf({ site }: Project, theme: Theme): Ink[] {
  const { wall, footprint, exit } = roleStyles(theme);
  return [
    { ...wall, width: 1, opacity: 0.5, lines: [closedLine(site.boundary)] },
    {
      ...footprint,
      fill: 0.4,
      lines: site.buildings.flatMap(groundFloorOf).flatMap(ringsOf).map(closedLine),
    },
    { ...exit, lines: site.exits.map(({ area }) => closedLine(area)) },
  ];
}

async function adopt(studio: Studio, project: Project): Promise<void> {
  const opened = await switchTo(studio, () => Promise.resolve(succeed({ project, folder: null })));
  if (opened) studio.store.setState({ kept: null, workspace: 'Site' });
}

export function GenerateDialog(): ReactNode {
  const studio = useStudio();
  const theme = useStudioState((state) => state.theme);
  const [options, setOptions] = useState(DEFAULT_FOOTPRINTS);
  const { outcome, shown } = useDistrict(options);
  const inks = useMemo(() => (shown ? inksOf(shown, theme) : []), [shown, theme]);
  const change = (changed: Partial<FootprintOptions>): void => setOptions({ ...options, ...changed });
  const project = outcome?.ok ? outcome.value : null;
  const summary =
    project &&
    `${counted(project.site.buildings.length, 'building')} and ${counted(project.site.exits.length, 'exit')}.`;

  return (
    <Modal
      wide
      title="Generate a district"
      onSubmit={() => project && void adopt(studio, project)}
      onCancel={() => showDialog(studio, null)}
      status={summary ?? (outcome ? 'These settings give no district.' : 'Generating…')}
      buttons={
        <button type="submit" className="button primary" disabled={!project}>
          Create Project
        </button>
      }
    >
      <div className="preview-pane" aria-busy={!outcome}>
        {shown ? (
          <PlanCanvas inks={inks} bounds={boundsOf(shown.site.boundary)} metresPerUnit={[1, 1]} />
        ) : (
          <Empty icon={LoaderCircle} title="Generating" text="Streets, then blocks, then lots." />
        )}
        {outcome && outcome.problems.length > 0 && <ProblemList problems={outcome.problems} />}
      </div>
      <div className="settings-pane">
        <SelectField
          label="Streets"
          value={options.pattern}
          options={PATTERNS}
          onCommit={(pattern) => change({ pattern })}
        />
        {FIELDS.map((key) => {
          const { label, ...quantity } = FOOTPRINT_RANGES[key];
          return (
            <NumberField
              key={key}
              {...{ label, quantity }}
              value={options[key]}
              onCommit={(value) => change({ [key]: value })}
            />
          );
        })}
        <CheckField
          label="Courtyards inside the blocks"
          checked={options.courtyards}
          onCommit={(courtyards) => change({ courtyards })}
        />
        <Button
          label="Another Layout"
          icon={Dices}
          onClick={() => change({ seed: (options.seed + 1) % FOOTPRINT_RANGES.seed.max })}
        />
      </div>
    </Modal>
  );
}
