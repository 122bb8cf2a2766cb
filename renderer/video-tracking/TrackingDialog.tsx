import {
  Download,
  FolderOpen,
  Footprints,
  Redo2,
  ScanSearch,
  Square,
  Undo2,
  Upload,
  Video,
} from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, type ReactNode } from 'react';
import { showDialog } from '../actions/messages.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio } from '../store/context.ts';
import type { Studio } from '../store/studio.ts';
import { capitalised, counted } from '../text/format.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { Empty, ProgressBar } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import {
  browseForVideo,
  cancelWork,
  findTracks,
  loadSettings,
  passOn,
  saveSettings,
  saveTrajectories,
} from './actions.ts';
import { deskOf, useDesk, type Desk, type OpenVideo } from './desk.ts';
import { deleteChosen, redo, undo } from './edits.ts';
import { CalibratePanel } from './panels/CalibratePanel.tsx';
import { ReviewPanel } from './panels/ReviewPanel.tsx';
import { TrainPanel } from './panels/TrainPanel.tsx';
import { Player } from './picture/Player.tsx';
import './tracking.css';

const STEPS: Desk['step'][] = ['calibrate', 'train', 'review'];

function statusOf({ video, work, saved }: Desk): string {
  if (!video) return '';
  const { tracks, made, examples, headSize, calibration } = work;
  if (!tracks || !made)
    return `${video.name}: ${video.width} × ${video.height}, ${counted(video.frames, 'frame')}.`;
  const found = `${counted(tracks.length, 'track')} in ${calibration.points.length > 0 ? 'metres' : 'pixels'}`;
  if (made.examples !== examples || made.headSize !== headSize)
    return `${found}, from before the last training.`;
  return `${found}, ${tracks === saved ? 'saved' : 'not saved'}.`;
}

/** The studio's own shortcuts rest while a dialog is open. */
function onKey(studio: Studio, event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement && event.target.type === 'text') return;
  const { step } = deskOf(studio).getState();
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z')
    (event.shiftKey ? redo : undo)(studio);
  else if (step === 'review' && ['Delete', 'Backspace'].includes(event.key)) deleteChosen(studio);
}

function Progress(): ReactNode {
  const busy = useDesk((desk) => desk.busy);
  return busy && <ProgressBar {...busy.progress} />;
}

function Steps({ video }: { video: OpenVideo }): ReactNode {
  const studio = useStudio();
  const step = useDesk((desk) => desk.step);
  const [canUndo, canRedo] = [
    useDesk(({ past }) => past.length > 0),
    useDesk(({ future }) => future.length > 0),
  ];
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(studio, event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, [studio]);
  return (
    <Tabs.Root
      className="tracking-steps"
      value={step}
      onValueChange={(value) => deskOf(studio).setState({ step: value as Desk['step'] })}
    >
      <header>
        <Tabs.List className="tabs" aria-label="Steps">
          {STEPS.map((name) => (
            <Tabs.Trigger key={name} value={name}>
              {capitalised(name)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <IconButton label="Undo" icon={Undo2} disabled={!canUndo} onClick={() => undo(studio)} />
        <IconButton label="Redo" icon={Redo2} disabled={!canRedo} onClick={() => redo(studio)} />
        <IconButton
          label="Load points and examples"
          icon={Upload}
          onClick={() => void loadSettings(studio)}
        />
        <IconButton
          label="Save points and examples"
          icon={Download}
          onClick={() => void saveSettings(studio)}
        />
      </header>
      <Tabs.Content value={step} tabIndex={-1}>
        {step === 'calibrate' && <CalibratePanel video={video} />}
        {step === 'train' && <TrainPanel />}
        {step === 'review' && <ReviewPanel video={video} />}
      </Tabs.Content>
      <Progress />
    </Tabs.Root>
  );
}

function Invitation(): ReactNode {
  const problems = useDesk((desk) => desk.problems);
  return (
    <div className="tracking-invitation">
      <Empty
        icon={Video}
        title="Measure how real people walk"
        text="Open or drop a video that a fixed camera filmed from above. Muster finds the heads and follows them."
      />
      <Progress />
      {problems.length > 0 && <ProblemList problems={problems} />}
    </div>
  );
}

export function TrackingDialog(): ReactNode {
  const studio = useStudio();
  const video = useDesk((desk) => desk.video);
  const isBusy = useDesk(({ busy }) => busy !== null);
  const hasTracks = useDesk(({ work }) => Boolean(work.tracks?.length));
  const isCalibrated = useDesk(({ work }) => work.calibration.points.length === 4);
  return (
    <Modal
      wide
      title="Track a video"
      cancelTitle="Close"
      status={useDesk(statusOf)}
      onCancel={() => showDialog(studio, null)}
      onSubmit={() => void saveTrajectories(studio)}
      buttons={
        <>
          <Button label="Open Video…" icon={FolderOpen} onClick={() => void browseForVideo(studio)} />
          {isBusy ? (
            <Button label="Stop" icon={Square} onClick={() => cancelWork(studio)} />
          ) : (
            <Button
              label="Find Tracks"
              icon={ScanSearch}
              disabled={!video}
              onClick={() => void findTracks(studio)}
            />
          )}
          <Button
            label="Replay or Learn…"
            icon={Footprints}
            disabled={!hasTracks || !isCalibrated}
            onClick={() => void passOn(studio)}
          />
          <button type="submit" className="button primary" disabled={!hasTracks}>
            Save Trajectories…
          </button>
        </>
      }
    >
      {video && <Player key={video.id} video={video} />}
      {video ? <Steps video={video} /> : <Invitation />}
    </Modal>
  );
}
