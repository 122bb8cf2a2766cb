// Unpacking a large crowd's chunk takes long enough to make scrubbing stutter.
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Outcome } from '../../../shared/problems/problem.ts';
import { ChunkDecoder } from '../../../shared/recording/chunks/decoder.ts';
import { unlessDamaged } from '../../../shared/recording/damage.ts';
import type { RecordingHeader } from '../../../shared/recording/recording.ts';

export interface FrameQuestion {
  name: string;
  header: Pick<RecordingHeader, 'people' | 'origin'>;
  /** Left out while the chunk stays the same. */
  bytes?: Uint8Array;
  frame: number;
}

let decoder: ChunkDecoder | undefined;

const answer = ({ name, header, bytes, frame }: FrameQuestion): Outcome<Snapshot> =>
  unlessDamaged(name, () =>
    (decoder = bytes || !decoder ? new ChunkDecoder(header, bytes ?? new Uint8Array()) : decoder).snapshot(
      frame,
    ),
  );

self.addEventListener('message', ({ data }: MessageEvent<FrameQuestion>) => self.postMessage(answer(data)));
