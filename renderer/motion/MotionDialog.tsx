import { FilePlus2 } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { USUAL_THRESHOLD, type MapOptions } from '../../shared/learning/motion/map/build.ts';
import { writeMap } from '../../shared/learning/motion/map/file.ts';
import {
  describeMap,
  figuresOf,
  MAP_EXTENSION,
  type MobilityMap,
} from '../../shared/learning/motion/map/map.ts';
import { fileKey } from '../../shared/project/files.ts';
import { profilesOf } from '../../shared/project/profiles.ts';
import { walkerFileOf } from '../../shared/project/walker-files.ts';
import { showDialog } from '../actions/messages.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { filesOf, projectOf, scenarioOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { counted } from '../text/format.ts';
import { Button } from '../ui/buttons.tsx';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { ProgressBar } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { adoptMap, mapsOf, showMotion, WALKER } from './actions.ts';
import { ClusterGrid } from './ClusterGrid.tsx';
import { GraphRing } from './GraphRing.tsx';
import type { Request } from './map-worker.ts';
import './motion.css';
import { PoseSheet } from './PoseSheet.tsx';
import { useMap } from './use-map.ts';

const VIEWS = [
  { value: GraphRing, title: 'The motion graph' },
  { value: ClusterGrid, title: 'The clusters' },
];

/** The files just chosen, the path of a map in the project, or null for the built-in one. */
type Source = File[] | string | null;

function BuildFields({
  options,
  onChange,
}: {
  options: MapOptions;
  onChange: (options: MapOptions) => void;
}): ReactNode {
  const bound = (
    key: keyof MapOptions,
  ): Pick<Parameters<typeof NumberField>[0], 'value' | 'onCommit' | 'onClear'> => ({
    value: options[key],
    onCommit: (value) => onChange({ ...options, [key]: value }),
    onClear: () => onChange({ ...options, [key]: undefined }),
  });
  return (
    <>
      <NumberField
        label="Scale"
        hint="The length of one unit in the clips"
        placeholder="Guess from the legs"
        quantity={{ unit: 'm', min: 0, aboveMin: true, max: 1000 }}
        {...bound('scale')}
      />
      <NumberField
        label="Threshold"
        hint="How unlike two poses may be and still be joined"
        placeholder={String(USUAL_THRESHOLD)}
        quantity={{ min: 0, aboveMin: true, max: 2 }}
        {...bound('threshold')}
      />
    </>
  );
}

function useRequest(source: Source, options: MapOptions): Request {
  const files = useStudioState(filesOf);
  return useMemo((): Request => {
    if (source === null) return { kind: 'builtIn' };
    if (typeof source === 'string')
      return { kind: 'stored', path: source, bytes: files.get(source)?.bytes() };
    return { kind: 'chosen', files: source, options };
  }, [source, options, files]);
}

/** Another map starts at a pose of its own. */
function usePose(map: MobilityMap | null): { pose: number; onPick: (pose: number) => void } {
  const [picked, setPicked] = useState<{ map: MobilityMap | null; pose: number }>();
  const pose = picked?.map === map ? picked.pose : (map?.moves[0] ?? 0);
  return { pose, onPick: (other) => setPicked({ map, pose: other }) };
}

export function MotionDialog({ clips }: { clips?: File[] }): ReactNode {
  const studio = useStudio();
  const [project, scenario] = [useStudioState(projectOf), useStudioState(scenarioOf)];
  const given = scenario && walkerFileOf(scenario, WALKER);
  const [chosen, setChosen] = useState<{ clips?: File[]; source: Source }>({
    source: given ? fileKey(given) : null,
  });
  const source = clips && chosen.clips !== clips ? clips : chosen.source;
  const [options, setOptions] = useState<MapOptions>({});
  const [view, setView] = useState(0);
  const [profile, setProfile] = useState<string | null>(null);
  const picker = useRef<HTMLInputElement>(null);

  const request = useRequest(source, options);
  const reply = useMap(request);
  const map = 'outcome' in reply && reply.outcome.ok ? reply.outcome.value : null;
  const picking = usePose(map);
  const View = VIEWS[view].value;

  const sources: Option<Source>[] = [
    { value: null, title: 'Built-in (synthetic)' },
    ...mapsOf(project).map((path) => ({ value: path, title: path })),
    ...(clips ? [{ value: clips, title: `New, from ${counted(clips.length, 'file')}` }] : []),
  ];
  const users: Option<string | null>[] = [
    { value: null, title: 'Everybody in the scenario' },
    ...profilesOf(project.profiles).map((one) => ({ value: one.id, title: `Profile: ${titleOf(one)}` })),
  ];

  function apply(): void {
    if (!map) return;
    showDialog(studio, null);
    adoptMap(studio, Array.isArray(source) ? writeMap(map) : source, profile);
  }

  return (
    <Modal
      wide
      title="Motion capture"
      cancelTitle="Close"
      status={map ? `${map.source.synthetic ? 'Synthetic: ' : ''}${describeMap(figuresOf(map))}` : undefined}
      onSubmit={apply}
      onCancel={() => showDialog(studio, null)}
      buttons={
        <>
          <Button label="Build from BVH Clips…" icon={FilePlus2} onClick={() => picker.current?.click()} />
          <button type="submit" className="button primary" disabled={!map || !scenario}>
            Use Map
          </button>
        </>
      }
    >
      <div className="preview-pane">
        {map ? (
          <View map={map} {...picking} />
        ) : (
          <div className="motion-waiting">
            {'progress' in reply ? <ProgressBar {...reply.progress} /> : 'There is no map to show.'}
          </div>
        )}
        {'outcome' in reply && reply.outcome.problems.length > 0 && (
          <ProblemList problems={reply.outcome.problems} />
        )}
      </div>
      <div className="motion-pane">
        <input
          ref={picker}
          type="file"
          accept={`.bvh,.${MAP_EXTENSION}`}
          multiple
          hidden
          onChange={({ target }) => {
            if (target.files?.length) showMotion(studio, [...target.files]);
            target.value = '';
          }}
        />
        <SelectField
          label="Map"
          value={source}
          options={sources}
          onCommit={(other) => setChosen({ clips, source: other })}
        />
        {Array.isArray(source) && <BuildFields options={options} onChange={setOptions} />}
        <SelectField label="Use it for" value={profile} options={users} onCommit={setProfile} />
        <SelectField
          label="Show"
          value={view}
          options={VIEWS.map(({ title }, value) => ({ value, title }))}
          onCommit={setView}
        />
        {map && <PoseSheet map={map} {...picking} />}
      </div>
    </Modal>
  );
}
