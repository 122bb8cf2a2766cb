import { Pause, Play, Repeat, RotateCcw, Square, StepBack, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { PACES } from '../actions/drill.ts';
import { CommandIcon, CommandSelect, CommandSwitch } from '../commands/controls.tsx';
import { useStudioState } from '../store/context.ts';
import { formatClock, formatPace } from '../text/format.ts';
import { LiveText } from './LiveText.tsx';
import { isPlaying } from './replay/actions.ts';

const SPEEDS = PACES.map((pace) => ({ id: `drill.speed.${pace}`, title: formatPace(pace) }));

export function Transport(): ReactNode {
  const playing = useStudioState(isPlaying);
  return (
    <div className="transport" role="group" aria-label="Drill controls">
      <CommandIcon id="drill.play" icon={playing ? Pause : Play} primary />
      <CommandIcon id="drill.restart" icon={RotateCcw} />
      <CommandIcon id="drill.stop" icon={Square} />
      <CommandIcon id="timeline.back" icon={StepBack} />
      <CommandIcon id="timeline.forward" icon={StepForward} />
      <CommandIcon id="timeline.loop" icon={Repeat} />
      <span className="clock" role="timer" aria-label="Drill clock">
        <LiveText read={(snapshot) => formatClock(snapshot?.seconds ?? 0)} />
      </span>
      <CommandSwitch label="Speed" choices={SPEEDS} />
      <CommandSelect label="Pace" choices={SPEEDS} />
    </div>
  );
}
