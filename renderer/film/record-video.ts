import { FilmFailure, type FilePiece, type Setup, type VideoFormat } from '../../shared/film/darkroom.ts';
import { footageOfRecording } from '../../shared/film/footage.ts';
import { shoot } from '../../shared/film/shoot.ts';
import { frameCount, type Storyboard } from '../../shared/film/storyboard.ts';
import { error, fail, messageOf, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { entriesOf } from '../../shared/project/files.ts';
import { MAX_MESSAGE_BYTES } from '../../shared/protocol/messages.ts';
import { deliver } from '../actions/delivery.ts';
import { PageDarkroom } from './page-darkroom.ts';
import { shelfOf } from '../results/selectors.ts';
import { bytesOf } from '../store/files.ts';
import { isStale } from '../store/freshness.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { counted, formatWhole } from '../text/format.ts';
import { framesOf } from '../timeline/replay/frames.ts';

export interface VideoOrder extends Pick<Setup, 'size' | 'colouring'>, Pick<VideoFormat, 'container'> {
  recording: string;
  board: Storyboard;
  caption: boolean;
}

const cancelled = error({
  code: 'job.cancelled',
  subject: 'video',
  message: 'The video was cancelled.',
  remedy: 'Start it again when you want it.',
});

/** The file goes to the host in one message. */
const MOST_BYTES = 0.95 * MAX_MESSAGE_BYTES;

const tooLarge = error({
  code: 'render.tooLarge',
  subject: 'video',
  message: 'The video has outgrown what the studio can hold.',
  remedy:
    'Choose a shorter time or a smaller size, or use `muster render`, which writes straight to the disk.',
});

function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new FilmFailure(...outcome.problems);
  return outcome.value;
}

/** Lets the page hear its user. A timer would crawl while the window is hidden. */
const breathe = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

const endOf = (pieces: readonly FilePiece[]): number =>
  pieces.reduce((end, { position, data }) => Math.max(end, position + data.length), 0);

async function encode(
  studio: Studio,
  order: VideoOrder,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const { board, size, colouring, container, caption } = order;
  const state = studio.store.getState();
  const recording = { shelf: shelfOf(state), id: order.recording };
  const { outline, project: asRun } = valueOf(await studio.host.call('recording.open', recording));
  // People must not walk through what has been built since.
  const project = isStale(outline, state) ? asRun : projectOf(state);
  const frames = framesOf(recording.id, outline, ({ offset, length }) =>
    studio.host.call('recording.chunk', { ...recording, offset, length }),
  );
  const lead = new PageDarkroom();
  try {
    await lead.open({ project, files: entriesOf(bytesOf(filesOf(state))), size, occlusion: true, colouring });
    await lead.startVideo({ container, fps: board.fps });
    const footage = footageOfRecording(outline, async (frame) => valueOf(await frames.frame(frame)));
    const [pieces, count]: [FilePiece[], number] = [[], frameCount(board)];
    for await (const { frame } of shoot(board, footage, { lead, workers: [], depth: false, caption })) {
      const added = await lead.addFrame();
      if (endOf(added) > MOST_BYTES) throw new FilmFailure(tooLarge);
      pieces.push(...added);
      onProgress({
        stage: `Drawing ${formatWhole(frame + 1)} of ${counted(count, 'frame')}`,
        fraction: (frame + 1) / count,
      });
      await breathe();
      if (signal.aborted) throw new FilmFailure(cancelled);
    }
    pieces.push(...(await lead.finishVideo()));
    const bytes = new Uint8Array(endOf(pieces));
    for (const { position, data } of pieces) bytes.set(data, position);
    return bytes;
  } finally {
    frames.close();
    lead.dispose();
  }
}

const faultIn = (cause: unknown): Outcome<never> =>
  fail([
    error({
      code: 'studio.fault',
      subject: 'video',
      message: `The video could not be made. ${messageOf(cause)}`,
      remedy: 'Try a smaller size, or the other format.',
    }),
  ]);

/** Draws the video in this page and hands it to the user, who is told how it went. */
export async function recordVideo(
  studio: Studio,
  order: VideoOrder,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<void> {
  await deliver(studio, `${projectOf(studio.store.getState()).name}.${order.container}`, async (ticket) => {
    const bytes = await encode(studio, order, onProgress, signal).then(succeed, (cause: unknown) =>
      cause instanceof FilmFailure ? fail(cause.problems) : faultIn(cause),
    );
    if (signal.aborted) return fail([cancelled]);
    return bytes.ok ? studio.host.call('delivery.write', { ticket, bytes: bytes.value }) : bytes;
  });
}
