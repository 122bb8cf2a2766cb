// Measured tracks as a recording, so that they are replayed, analysed, compared and filmed like any run.
import { TICKS_PER_SECOND } from '../drill/drill.ts';
import type { Snapshot } from '../drill/result.ts';
import { positionAt, type Tracks } from '../formats/trajectories/tracks.ts';
import { ChunkEncoder } from './chunks/encoder.ts';
import { portableDeflate } from './blocks.ts';
import { TICKS_PER_FRAME } from './recording.ts';
import { isFull, opening, type RecordedRun } from './writer.ts';

/** From the first sighting on. Whoever has been seen for the last time counts as out. */
function* snapshotsOf({
  measurements: { paths, frameRate },
  origin,
  seconds: [from, to],
}: Tracks): Generator<Snapshot> {
  const slack = 1e-6;
  for (let tick = 0; tick / TICKS_PER_SECOND <= to - from + slack; tick += TICKS_PER_FRAME) {
    const seconds = tick / TICKS_PER_SECOND;
    const frame = (from + seconds) * frameRate;
    const positions = new Float32Array(2 * paths.length).fill(NaN);
    let out = 0;
    paths.forEach((path, person) => {
      const at = positionAt(path, frame, frameRate);
      if (at) positions.set([at[0] - origin[0], at[1] - origin[1]], 2 * person);
      else if (path.frames[path.frames.length - 1] < frame) out++;
    });
    const people = {
      placed: paths.length,
      out,
      inside: paths.length - out,
      sheltered: 0,
      trapped: 0,
      staying: 0,
    };
    yield { seconds, origin, positions, people, speeds: new Uint8Array(0), exits: {}, gates: {}, closed: [] };
  }
}

/** The blocks of the file, in order. `run` lends its site, and must have a scenario. */
export function* recordTracks(
  name: string,
  tracks: Tracks,
  run: RecordedRun,
  deflate = portableDeflate,
): Generator<Uint8Array> {
  const { origin, measurements, seconds } = tracks;
  const ids = measurements.paths.map(({ id }) => id);
  const own = { origin, people: ids.length, title: name, measured: { fromSeconds: seconds[0], ids } };
  yield opening(run, own, deflate).bytes;
  const encoder = new ChunkEncoder(ids.length);
  for (const snapshot of snapshotsOf(tracks)) {
    encoder.add(snapshot);
    if (isFull(encoder)) yield encoder.take(deflate);
  }
  if (encoder.frames > 0) yield encoder.take(deflate);
}
