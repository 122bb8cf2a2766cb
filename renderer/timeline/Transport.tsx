import { Pause, Play, RotateCcw, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { PACES } from '../actions/drill.ts';
import { CommandIcon, CommandSwitch } from '../commands/controls.tsx';
import { useStudioState } from '../store/context.ts';
import { formatClock, formatPace } from '../text/format.ts';
import { LiveText } from './LiveText.tsx';

const SPEEDS = PACES.map((pace) => ({ id: `drill.speed.${pace}`, title: formatPace(pace) }));

export function Transport(): ReactNode {
  const playing = useStudioState(({ run }) => run !== null && !run.paused);
  return (
    <div className="transport" role="group" aria-label="Drill controls">
      <CommandIcon id="drill.play" icon={playing ? Pause : Play} primary />
      <CommandIcon id="drill.restart" icon={RotateCcw} />
      <CommandIcon id="drill.stop" icon={Square} />
      <span className="clock" role="timer" aria-label="Drill clock">
        <LiveText read={(snapshot) => formatClock(snapshot?.seconds ?? 0)} />
      </span>
      <CommandSwitch label="Speed" choices={SPEEDS} />
    </div>
  );
}
