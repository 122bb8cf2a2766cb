import { FileUp, Footprints, Users } from 'lucide-react';
import { Fragment, useEffect, useState, type ReactNode } from 'react';
import type { TrackSource } from '../../shared/formats/trajectories/read.ts';
import type { TrackSummary } from '../../shared/formats/trajectories/summary.ts';
import {
  TRACK_LAYOUTS,
  TRACK_UNITS,
  type TrackLayout,
  type TrackSettings,
  type TrackUnit,
} from '../../shared/formats/trajectories/tracks.ts';
import { showDialog } from '../actions/messages.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio } from '../store/context.ts';
import { counted, formatDuration, formatWhole } from '../text/format.ts';
import { Button } from '../ui/buttons.tsx';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { Empty, ProgressBar, Section } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { openTracks, replayTracks, requestFor, showTracks } from './actions.ts';
import { TrackPlot } from './TrackPlot.tsx';
import './tracks.css';
import { useTrackJob } from './use-track-job.ts';
import { Fitting, Learning, Rerunning, Scoring } from './Uses.tsx';

const GROUNDS = [
  { value: true, title: 'This project’s site' },
  { value: false, title: 'Ground of their own' },
];

function Reading({ source, summary }: { source: TrackSource; summary: TrackSummary | null }): ReactNode {
  const studio = useStudio();
  const { unit, framesPerSecond, layout } = source.settings;
  const set = (changes: TrackSettings): void =>
    showTracks(studio, { ...source, settings: { ...source.settings, ...changes } });
  const asStated = (stated?: string): Option<undefined> => ({
    value: undefined,
    title: stated ? `As in the file: ${stated}` : 'As in the file',
  });
  return (
    <>
      <SelectField
        label="Unit"
        value={unit}
        options={[
          asStated(unit ? undefined : summary?.unit),
          ...(Object.keys(TRACK_UNITS) as TrackUnit[]).map((value) => ({ value, title: value })),
        ]}
        onCommit={(value) => set({ unit: value })}
      />
      <NumberField
        label="Frame rate"
        placeholder={summary ? String(summary.frameRate) : 'As in the file'}
        quantity={{ unit: '/s', min: 0.1, max: 1000 }}
        value={framesPerSecond}
        onCommit={(value) => set({ framesPerSecond: value })}
        onClear={() => set({ framesPerSecond: undefined })}
      />
      {summary?.format !== 'table' && summary?.format !== 'jupedsim' && (
        <SelectField
          label="Columns"
          value={layout}
          options={[
            asStated(summary && !layout ? TRACK_LAYOUTS[summary.format] : undefined),
            ...Object.entries(TRACK_LAYOUTS).map(([value, title]) => ({
              value: value as TrackLayout,
              title,
            })),
          ]}
          onCommit={(value) => set({ layout: value })}
        />
      )}
    </>
  );
}

const describe = ({ people, groups, seconds }: TrackSummary): string =>
  `${formatWhole(people)} ${people === 1 ? 'person' : 'people'} over ${formatDuration(Math.round(10 * seconds) / 10)}${groups > 0 ? `, with ${counted(groups, 'group')}` : ''}.`;

export function TracksDialog({ source }: { source?: TrackSource }): ReactNode {
  const studio = useStudio();
  const { outcome, progress, start } = useTrackJob<TrackSummary>();
  useEffect(() => {
    if (source)
      void start((job) => studio.host.call('tracks.inspect', requestFor(studio, job, source, false)));
  }, [studio, source, start]);
  const summary = outcome?.ok ? outcome.value : null;
  const [chosen, choose] = useState<{ file: unknown; onSite: boolean } | null>(null);
  const onSite = chosen && chosen.file === source?.file ? chosen.onSite : (summary?.onSite ?? false);

  async function browse(what: 'tracks' | 'groups'): Promise<void> {
    const file = await studio.platform.pickFile();
    if (file) await (what === 'tracks' ? openTracks(studio, file) : openTracks(studio, undefined, file));
  }
  const chooser = <Button label="Choose Tracks…" icon={FileUp} onClick={() => void browse('tracks')} />;

  return (
    <Modal
      wide={source !== undefined}
      title="Measured tracks"
      cancelTitle="Close"
      status={summary ? describe(summary) : undefined}
      onCancel={() => showDialog(studio, null)}
      onSubmit={() => source && summary && void replayTracks(studio, source, summary, onSite)}
      buttons={
        source && (
          <button type="submit" className="button primary" disabled={!summary}>
            {onSite ? 'Replay' : 'Replay in a New Project'}
          </button>
        )
      }
    >
      {source ? (
        <>
          <div className="track-preview">
            {summary && <TrackPlot summary={summary} onSite={onSite} />}
            {progress && <ProgressBar {...progress} />}
            {outcome && outcome.problems.length > 0 && <ProblemList problems={outcome.problems} />}
          </div>
          <div className="track-pane">
            <Section title="File">
              <p className="clipped">
                {[source.file, source.groups].flatMap((file) => file?.name ?? []).join(', ')}
              </p>
              <div className="track-controls">
                {chooser}
                <Button label="Choose Groups…" icon={Users} onClick={() => void browse('groups')} />
              </div>
              <Reading source={source} summary={summary} />
              <SelectField
                label="Measured on"
                value={onSite}
                options={GROUNDS}
                onCommit={(value) => choose({ file: source.file, onSite: value })}
              />
            </Section>
            {summary && (
              <>
                <Fragment key={String(onSite)}>
                  <Rerunning source={source} onSite={onSite} />
                  <Scoring source={source} onSite={onSite} />
                  <Fitting source={source} onSite={onSite} />
                </Fragment>
                <Learning source={source} />
              </>
            )}
          </div>
        </>
      ) : (
        <Empty
          icon={Footprints}
          title="Bring tracks of real people"
          text="PeTrack or UCY text, CSV, or JuPedSim’s SQLite. Replay and analyse them, rerun them with each walker, and score, fit or teach the walkers."
        >
          {chooser}
        </Empty>
      )}
    </Modal>
  );
}
