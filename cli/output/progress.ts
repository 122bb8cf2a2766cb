import { clamp } from '../../shared/maths/numbers.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import { neutralise } from './terminal-text.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const LOG_EVERY_MS = 5000;
const CLEAR_LINE = '\r\u001B[K';

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

export interface ProgressDisplay {
  show: (progress: Progress, detail?: string) => void;
  /** Leaves the line free for the answer. */
  clear: () => void;
}

/** A bar on a terminal. Elsewhere, a plain line for each stage and now and then during a long one. */
export function progressDisplay(
  screen: Screen = process.stderr,
  now: () => number = () => performance.now(),
): ProgressDisplay {
  const redraws = Boolean(screen.isTTY) && process.env.TERM !== 'dumb';
  let shown = { stage: '', at: -Infinity };
  return {
    show({ stage, fraction }, detail) {
      if (stage === shown.stage && now() - shown.at < (redraws ? REDRAW_MS : LOG_EVERY_MS)) return;
      shown = { stage, at: now() };
      const share = clamp(fraction || 0);
      const percent = String(Math.floor(share * 100)).padStart(3);
      const text = neutralise(`${percent}% ${stage}${detail ? `: ${detail}` : ''}`);
      if (!redraws) return void screen.write(`${text}\n`);
      const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      // A line that wraps could not be drawn over.
      screen.write(CLEAR_LINE + `${bar} ${text}`.slice(0, (screen.columns || 80) - 1));
    },
    clear() {
      if (redraws && shown.stage !== '') screen.write(CLEAR_LINE);
    },
  };
}
