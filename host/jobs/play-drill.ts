import { TICKS_PER_SECOND, type Drill } from '../../shared/drill/drill.ts';
import type { Repaint } from '../../shared/drill/result.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { CurvePoint, Pace } from '../../shared/protocol/methods.ts';
import type { Report, Steering } from './messages.ts';
import { Pacer } from './pacer.ts';

const SNAPSHOT_GAP = 1 / 15;
/** A large crowd is sent less often, so that neither the drill nor the page spends its time on snapshots. */
const PEOPLE_PER_SECOND = 1_500_000;
/** The longest, in seconds, that ticks run on without a look at the messages. */
const SLICE = 0.01;

/** Real seconds that a move of the active grid is expected to take, until one has been timed; and the margin on that. */
const MOVE = { seconds: 0.8, margin: 1.3 };
/** The screen glides no farther than this many ticks between two snapshots. */
const LONGEST_LEAD = 1.4 * TICKS_PER_SECOND;

/** A drill's view of the world outside. Times are real seconds. */
export interface Stage {
  now(): number;
  /** Returns the messages that have come, after waiting at most `seconds` for one. */
  receive(seconds: number): Promise<Steering[]>;
  report(report: Report): void;
  onTick?: () => void;
}

/** Steps a drill to its end. Pace and screen decide only when it steps, never what a step does. */
export async function playDrill(drill: Drill, pace: Pace, stage: Stage): Promise<void> {
  const pacer = new Pacer(pace, 1 / TICKS_PER_SECOND, stage.now());
  let points: CurvePoint[] = [];
  let shownTick = -1;
  let publishedAt = 0;
  let unseen = 0;
  let gap = SNAPSHOT_GAP;
  /** Where the active grid is to move, and since when the screen has been walking ahead for that. */
  let move: { to: Point; since: number | null } | null = null;
  let moveSeconds = MOVE.seconds;

  const plot = (): number => points.push({ seconds: drill.seconds, ...drill.headCount() });

  function publish(withSnapshot: boolean, dueIn?: number): void {
    publishedAt = stage.now();
    if (points.length > 0) stage.report({ kind: 'curve', points });
    points = [];
    if (!withSnapshot) return;
    shownTick = drill.ticks;
    unseen++;
    const snapshot = drill.snapshot();
    gap = Math.max(SNAPSHOT_GAP, snapshot.speeds.length / PEOPLE_PER_SECOND);
    stage.report({ kind: 'snapshot', snapshot: dueIn ? { ...snapshot, dueIn } : snapshot });
  }

  function step(): void {
    drill.step();
    stage.onTick?.();
    pacer.stepped(stage.now());
    if (drill.finished || drill.ticks % TICKS_PER_SECOND === 0) plot();
  }

  function stepWhileDue(): void {
    const sliceEnd = stage.now() + SLICE;
    while (!drill.finished && stage.now() < sliceEnd && pacer.wait(stage.now()) <= 0) step();
  }

  /** Nothing can be sent during a move, so the screen is first given a later moment to walk towards meanwhile. */
  function goOnMoving(): void {
    if (!move || unseen > 0) return;
    if (move.since === null && pacer.keepsTime) {
      move.since = stage.now();
      const covers = (): boolean => pacer.wait(stage.now()) >= MOVE.margin * moveSeconds;
      while (!drill.finished && !covers() && drill.ticks - shownTick < LONGEST_LEAD) step();
      return publish(true, Math.max(0, pacer.wait(stage.now())));
    }
    drill.follow?.(move.to);
    if (move.since !== null) moveSeconds = stage.now() - move.since;
    move = null;
  }

  function lookAt(to: Point): void {
    move = drill.wouldMove?.(to) ? { to, since: move?.since ?? null } : null;
  }

  function tellOf(id: number): void {
    const person = drill.person(id);
    if (person) stage.report({ kind: 'person', person });
  }

  /** Strokes that came while the last was being taken in are taken in together. */
  function repaint(all: Repaint[]): void {
    const problems = drill.repaint({
      ...all[all.length - 1],
      rasters: all.flatMap(({ rasters }) => rasters),
    });
    all.forEach(() => stage.report({ kind: 'repainted', problems }));
    shownTick = -1;
  }

  const snapshotWanted = (): boolean => unseen === 0 && shownTick !== drill.ticks;
  const untilPublishing = (): number =>
    snapshotWanted() || points.length > 0 ? publishedAt + gap - stage.now() : Infinity;

  plot();
  publish(true);
  while (!drill.finished) {
    const repaints: Repaint[] = [];
    for (const message of await stage.receive(Math.min(pacer.wait(stage.now()), untilPublishing()))) {
      if (message.kind === 'seen') unseen--;
      else if (message.kind === 'pace') pacer.change(message.pace, stage.now());
      else if (message.kind === 'person') tellOf(message.id);
      else if (message.kind === 'follow') lookAt(message.at);
      else repaints.push(message.repaint);
    }
    goOnMoving();
    if (repaints.length > 0) repaint(repaints);
    stepWhileDue();
    // Where the drill comes to rest, the screen must show exactly that moment.
    if (drill.finished || (pacer.paused && shownTick !== drill.ticks)) publish(true);
    else if (untilPublishing() <= 0) publish(snapshotWanted());
  }
}
