import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { COLOURINGS, type Vantage } from '../../shared/film/darkroom.ts';
import { frameCount, overviewOf, USUAL_FOV } from '../../shared/film/storyboard.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import { showDialog } from '../actions/messages.ts';
import { viewpointIn } from '../actions/views.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { runTitle } from '../results/comparing/run-title.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { capitalised, counted, formatClock } from '../text/format.ts';
import { CheckField, NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { ProgressBar } from '../ui/panel.tsx';
import { filmableIn } from './offer-video.ts';
import { recordVideo, type VideoOrder } from './record-video.ts';

const CONTAINERS: Option<VideoOrder['container']>[] = [
  { value: 'mp4', title: 'MP4' },
  { value: 'webm', title: 'WebM' },
];
const SIZES = [360, 720, 1080, 2160].map((height) => ({
  value: { width: (16 * height) / 9, height },
  title: `${(16 * height) / 9} × ${height}`,
}));
const RATES = [24, 25, 30, 60].map((value) => ({ value, title: `${value} a second` }));
const COLOURS = COLOURINGS.map((value) => ({
  value,
  title: value === 'natural' ? 'Their own' : capitalised(value),
}));

/** Or the place of one saved view. */
type CameraChoice = 'present' | 'tour' | number;

export function VideoDialog({ recording: first }: { recording: StoredRecording }): ReactNode {
  const studio = useStudio();
  const filmable = useStudioState(useShallow(filmableIn));
  const titles = useStudioState(useShallow((state) => filmable.map(({ id }) => runTitle(state, id))));
  const [chosen, setChosen] = useState(first.id);
  const recording = filmable.find(({ id }) => id === chosen) ?? first;
  const { site, views } = useStudioState(projectOf);
  const { hour, colouring: inViewport } = useStudioState((state) => state.viewSettings);
  const [container, setContainer] = useState(CONTAINERS[0].value);
  const [size, setSize] = useState(SIZES[1].value);
  const [fps, setFps] = useState(30);
  const [at, setAt] = useState(0);
  const [until, setUntil] = useState(recording.seconds);
  const [speed, setSpeed] = useState(1);
  const [camera, setCamera] = useState<CameraChoice>('present');
  const [colouring, setColouring] = useState(inViewport === 'auto' ? 'natural' : inViewport);
  const [caption, setCaption] = useState(true);
  const [progress, setProgress] = useState<Progress | null>(null);
  const work = useRef<AbortController>(null);
  useEffect(() => () => work.current?.abort(), []);

  const cameras: Option<CameraChoice>[] = [
    { value: 'present', title: 'As in the viewport' },
    ...(views.length > 1 ? [{ value: 'tour' as const, title: `Along the ${views.length} saved views` }] : []),
    ...views.map(({ id, name }, value) => ({ value, title: name ?? id })),
  ];
  function vantages(): Vantage[] {
    const present = viewpointIn(studio) ?? overviewOf(site, USUAL_FOV, size.width / size.height);
    const chosen: Vantage[] = camera === 'present' ? [present] : camera === 'tour' ? views : [views[camera]];
    return chosen.map((view) => ({ ...view, hour: view.hour ?? hour }));
  }
  const close = (): void => showDialog(studio, null);
  async function start(): Promise<void> {
    if (until <= at) return;
    const { signal } = (work.current = new AbortController());
    const board = { at, until, fps, speed, vantages: vantages() };
    setProgress({ stage: 'Building the city', fraction: 0 });
    await recordVideo(
      studio,
      { recording: recording.id, board, container, size, colouring, caption },
      setProgress,
      signal,
    );
    if (!signal.aborted && studio.store.getState().dialog?.kind === 'video') close();
  }

  if (progress) {
    return (
      <Modal key="drawing" title="Exporting the video" onCancel={close}>
        <ProgressBar {...progress} />
      </Modal>
    );
  }
  const frames = frameCount({ at, until, fps, speed });
  const time = { unit: 's', min: 0, max: recording.seconds };
  return (
    <Modal
      title="Export a video"
      status={
        until > at
          ? `${formatClock(frames / fps)} long, ${counted(frames, 'frame')}`
          : 'It must end after it starts.'
      }
      onSubmit={() => void start()}
      buttons={
        <button type="submit" className="button primary" disabled={until <= at} data-first>
          Export
        </button>
      }
    >
      <SelectField
        label="Recording"
        value={recording}
        options={filmable.map((value, i) => ({ value, title: titles[i] }))}
        onCommit={({ id, seconds }) => {
          setChosen(id);
          setAt(0);
          setUntil(seconds);
        }}
      />
      <NumberField label="From" value={at} quantity={time} onCommit={setAt} />
      <NumberField label="To" value={until} quantity={time} onCommit={setUntil} />
      <NumberField
        label="Speed"
        value={speed}
        quantity={{ unit: '×', min: 0.1, max: 1000 }}
        onCommit={setSpeed}
      />
      <SelectField label="Camera" value={camera} options={cameras} onCommit={setCamera} />
      <SelectField label="People's colours" value={colouring} options={COLOURS} onCommit={setColouring} />
      <SelectField label="Size" value={size} options={SIZES} onCommit={setSize} />
      <SelectField label="Frames" value={fps} options={RATES} onCommit={setFps} />
      <SelectField label="Format" value={container} options={CONTAINERS} onCommit={setContainer} />
      <CheckField
        label="Show the clock, the legend and the credits"
        checked={caption}
        onCommit={setCaption}
      />
    </Modal>
  );
}
