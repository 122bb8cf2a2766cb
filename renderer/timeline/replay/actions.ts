import type { Problem } from '../../../shared/problems/problem.ts';
import type { Events, Pace } from '../../../shared/protocol/methods.ts';
import type { ShelvedRecording } from '../../../shared/protocol/recordings.ts';
import { playOrPause } from '../../actions/drill.ts';
import { hasCode, showFailure } from '../../actions/messages.ts';
import { shelfOf } from '../../results/selectors.ts';
import { isStale } from '../../store/freshness.ts';
import { NO_LOOP, type Loop } from '../../store/results.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { framesOf } from './frames.ts';
import { Playhead } from './playhead.ts';

const BEAT_MS = 66;
/** A replay has no engine to wait for, so its full speed is a fixed one. */
const FULL_SPEED = 120;

/** What a studio has open for replay. */
interface Deck {
  /** The run or the past drill that it belongs to. */
  owner: unknown;
  opening?: Promise<void>;
  playhead?: Playhead;
  /** Why the recording did not open. It is told only to one who tries to move in it. */
  refusal?: Problem[];
  /** What was asked for before the recording was open. */
  pending?: (playhead: Playhead) => void;
  timer?: ReturnType<typeof setTimeout>;
}

const decks = new WeakMap<Studio, Deck>();

function sourceOf(state: StudioState): { owner: unknown; recording: ShelvedRecording } | null {
  const { run, last } = state;
  if (run) return run.paused && run.recorded ? { owner: run.job, recording: run.recording } : null;
  return last?.recording ? { owner: last, recording: { shelf: shelfOf(state), id: last.recording } } : null;
}

function setPlaying(studio: Studio, playing: boolean): void {
  clearTimeout(decks.get(studio)?.timer);
  const { replay } = studio.store.getState();
  if (replay && replay.playing !== playing) studio.store.setState({ replay: { ...replay, playing } });
}

function showUnplayable(studio: Studio, problems: Problem[]): void {
  setPlaying(studio, false);
  if (!hasCode(problems, 'link.closed')) showFailure(studio, 'The recording cannot be played', problems);
}

async function load(studio: Studio, deck: Deck, recording: ShelvedRecording): Promise<void> {
  const { store, playback } = studio;
  const opened = await studio.host.call('recording.open', recording);
  if (decks.get(studio) !== deck) return;
  if (!opened.ok) {
    deck.refusal = opened.problems;
    if (deck.pending) showUnplayable(studio, deck.refusal);
    return;
  }
  const { outline } = opened.value;
  const frames = framesOf(recording.id, outline, ({ offset, length }) =>
    // A save may have moved it since.
    studio.host.call('recording.chunk', {
      ...(sourceOf(store.getState())?.recording ?? recording),
      offset,
      length,
    }),
  );
  deck.playhead = new Playhead(outline, frames, {
    show: (snapshot) => sourceOf(store.getState())?.owner === deck.owner && playback.show(snapshot),
    fail: (problems) => showUnplayable(studio, problems),
  });
  store.setState({ replay: { outline, playing: false } });
  const shown = playback.latest();
  if (deck.pending) deck.pending(deck.playhead);
  else if (!shown) deck.playhead.moveTo(outline.seconds);
}

/** Opens the recording of the drill that is on the timeline, and closes any other. */
export function tendReplay(studio: Studio): void {
  const state = studio.store.getState();
  const [source, old] = [sourceOf(state), decks.get(studio)];
  if (old && state.run?.paused === false) old.pending = undefined;
  if (source?.owner === old?.owner) return;
  clearTimeout(old?.timer);
  old?.playhead?.close();
  const deck: Deck = { owner: source?.owner, pending: state.run?.paused ? old?.pending : undefined };
  decks.set(studio, deck);
  if (state.replay) studio.store.setState({ replay: null, loop: NO_LOOP });
  if (source) deck.opening = load(studio, deck, source.recording);
}

export function onRecorded({ store }: Studio, { job }: Events['drill.recorded']): void {
  const { run } = store.getState();
  if (run?.job === job && run.paused) store.setState({ run: { ...run, recorded: true } });
}

/** A running drill is paused first, so that its recording is whole. */
function withPlayhead(studio: Studio, act: (playhead: Playhead) => void): void {
  const { run } = studio.store.getState();
  if (run && !run.paused) void playOrPause(studio);
  const deck = decks.get(studio) ?? { owner: undefined };
  decks.set(studio, deck);
  if (deck.playhead) act(deck.playhead);
  else if (deck.refusal) showUnplayable(studio, deck.refusal);
  else deck.pending = act;
}

export const seek = (studio: Studio, seconds: number): void =>
  withPlayhead(studio, (playhead) => playhead.snapTo(seconds));

export function step(studio: Studio, frames: number): void {
  setPlaying(studio, false);
  withPlayhead(studio, (playhead) => playhead.snapTo(playhead.seconds, frames));
}

/** The time of the first frame that shows what an event did. */
function frameAfter({ store }: Studio, seconds: number): number {
  const rate = store.getState().replay?.outline.framesPerSecond ?? 1;
  return Math.ceil(seconds * rate - 1e-6) / rate;
}

export const seekEvent = (studio: Studio, seconds: number): void =>
  withPlayhead(studio, (playhead) => playhead.moveTo(frameAfter(studio, seconds)));

export function jumpToEvent(studio: Studio, way: 1 | -1): void {
  withPlayhead(studio, (playhead) => {
    const times =
      studio.store.getState().replay?.outline.events.map(({ seconds }) => frameAfter(studio, seconds)) ?? [];
    const next =
      way > 0
        ? times.find((time) => time > playhead.seconds)
        : times.findLast((time) => time < playhead.seconds);
    playhead.moveTo(next ?? way * Infinity);
  });
}

export const setLoop = ({ store }: Studio, loop: Loop): void => store.setState({ loop });

/** Starts or ends the loop at the playhead. An end on the wrong side of the other gives that one up. */
export function setLoopEnd(studio: Studio, end: 'from' | 'to'): void {
  const seconds = studio.playback.latest()?.seconds ?? 0;
  const loop = { ...studio.store.getState().loop, on: true, [end]: seconds };
  const mended = loop.from < loop.to ? loop : { ...NO_LOOP, on: true, [end]: seconds };
  setLoop(studio, mended.from < mended.to ? mended : { ...NO_LOOP, on: true });
}

const speedOf = (pace: Pace): number => (pace === 'max' ? FULL_SPEED : pace);

function beat(studio: Studio, deck: Deck, playhead: Playhead, since: number): void {
  const { replay, loop, pace, run } = studio.store.getState();
  if (!replay?.playing) return;
  const now = performance.now();
  const { seconds: length } = replay.outline;
  const end = loop.on ? Math.min(length, loop.to) : length;
  if (playhead.seconds >= end && !loop.on) {
    setPlaying(studio, false);
    // It has caught up with the drill, which takes over.
    if (run?.paused) void playOrPause(studio);
    return;
  }
  const outside = loop.on && (playhead.seconds >= end || playhead.seconds < loop.from);
  playhead.moveTo(
    outside
      ? loop.from
      : Math.min(end, playhead.seconds + (speedOf(pace) * Math.min(now - since, 1000)) / 1000),
  );
  deck.timer = setTimeout(() => beat(studio, deck, playhead, now), BEAT_MS);
}

/** Outside Results, Play at the end of a drill, or after an edit, runs it afresh. */
function wouldReplay(state: StudioState, seconds: number): boolean {
  const { replay, run, last, loop, workspace } = state;
  if (!replay) return false;
  const hasMore = loop.on || seconds < replay.outline.seconds;
  if (run) return hasMore;
  return workspace === 'Results' || (hasMore && last !== null && !isStale(last.inputs, state));
}

/** Plays or pauses the recording where there is one to play, and otherwise the drill itself. */
export async function playOrPauseTimeline(studio: Studio): Promise<void> {
  const deck = decks.get(studio);
  const { run, workspace } = studio.store.getState();
  // Play is meant for the recording that is being opened, and must not start a drill in its place.
  if (!run && deck?.opening && !deck.playhead && (workspace === 'Results' || deck.pending)) {
    await deck.opening;
    if (decks.get(studio) !== deck) return;
  }
  const state = studio.store.getState();
  if (state.replay?.playing) return step(studio, 0);
  if (!deck?.playhead || !wouldReplay(state, deck.playhead.seconds)) return playOrPause(studio);
  if (!state.loop.on && deck.playhead.seconds === state.replay?.outline.seconds) deck.playhead.moveTo(0);
  setPlaying(studio, true);
  beat(studio, deck, deck.playhead, performance.now());
}

export const isPlaying = ({ run, replay }: StudioState): boolean =>
  (run !== null && !run.paused) || replay?.playing === true;

export const canScrub = ({ run, last, link }: StudioState): boolean =>
  link === 'up' && (run ? !run.preparing : Boolean(last?.recording));
