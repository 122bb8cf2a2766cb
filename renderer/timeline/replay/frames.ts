import type { Snapshot } from '../../../shared/drill/result.ts';
import { fail, type Outcome } from '../../../shared/problems/problem.ts';
import { damaged } from '../../../shared/recording/damage.ts';
import { chunkOf, type ChunkPlace, type RecordingOutline } from '../../../shared/recording/recording.ts';
import type { FrameQuestion } from './frame-worker.ts';

export interface Frames {
  /** One at a time. */
  frame(frame: number): Promise<Outcome<Snapshot>>;
  close(): void;
}

/** Fetches a recording's chunks as they are needed, and unpacks them in a worker. */
export function framesOf(
  name: string,
  { chunks, people, origin }: RecordingOutline,
  fetchChunk: (chunk: ChunkPlace) => Promise<Outcome<Uint8Array>>,
): Frames {
  let worker: Worker | undefined;
  let loaded: ChunkPlace | undefined;
  let closed = false;

  const askWorker = (question: FrameQuestion): Promise<Outcome<Snapshot>> =>
    new Promise((resolve) => {
      if (closed) return;
      worker ??= new Worker(new URL('./frame-worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Outcome<Snapshot>>): void => resolve(data);
      worker.onerror = (): void => resolve(fail([damaged(name, 'its frames cannot be unpacked')]));
      worker.postMessage(question);
    });

  return {
    async frame(frame) {
      const chunk = chunkOf(chunks, frame) ?? chunks[0];
      const bytes = chunk === loaded ? undefined : await fetchChunk(chunk);
      if (bytes && !bytes.ok) return bytes;
      const answer = await askWorker({
        name,
        header: { people, origin },
        bytes: bytes?.value,
        frame: frame - chunk.firstFrame,
      });
      loaded = answer.ok ? chunk : undefined;
      return answer;
    },
    close() {
      closed = true;
      worker?.terminate();
    },
  };
}
