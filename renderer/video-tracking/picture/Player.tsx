import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useStudio } from '../../store/context.ts';
import { formatClock } from '../../text/format.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import { deskOf, useDesk, type OpenVideo } from '../desk.ts';
import { FrameView } from './FrameView.tsx';
import { useStill } from './use-still.ts';

/** Faster videos are played with frames left out. */
const SHOWN_PER_SECOND = 15;

export function Player({ video }: { video: OpenVideo }): ReactNode {
  const desk = deskOf(useStudio());
  const frame = useDesk((state) => state.frame);
  const problems = useDesk((state) => state.problems);
  const still = useStill(video, frame);
  const [wantsToPlay, setPlaying] = useState(false);
  const { framesPerSecond } = video;
  const last = video.frames - 1;
  const isPlaying = wantsToPlay && frame < last;

  function goTo(wanted: number, plays = false): void {
    desk.setState({ frame: Math.max(0, Math.min(last, wanted)) });
    setPlaying(plays);
  }

  const isShown = still?.frame === frame;
  useEffect(() => {
    if (!isPlaying || !isShown) return undefined;
    const step = Math.ceil(framesPerSecond / SHOWN_PER_SECOND);
    const timer = setTimeout(
      () => desk.setState({ frame: Math.min(last, frame + step) }),
      (1000 * step) / framesPerSecond,
    );
    return () => clearTimeout(timer);
  }, [desk, isPlaying, isShown, frame, last, framesPerSecond]);

  return (
    <div className="preview-pane" aria-busy={!isShown}>
      <FrameView video={video} frame={still?.frame ?? frame} url={still?.url} />
      <div className="tracking-transport">
        <IconButton label="Previous frame" icon={StepBack} onClick={() => goTo(frame - 1)} />
        <IconButton
          label={isPlaying ? 'Pause' : 'Play'}
          icon={isPlaying ? Pause : Play}
          onClick={() => goTo(frame === last ? 0 : frame, !isPlaying)}
        />
        <IconButton label="Next frame" icon={StepForward} onClick={() => goTo(frame + 1)} />
        <input
          type="range"
          aria-label="Frame"
          max={last}
          value={frame}
          onChange={(event) => goTo(event.target.valueAsNumber)}
        />
        <span className="note">
          {formatClock(frame / framesPerSecond)} · frame {frame}
        </span>
      </div>
      {problems.length > 0 && <ProblemList problems={problems} />}
    </div>
  );
}
