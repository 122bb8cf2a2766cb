import type { Snapshot } from '../../../../shared/drill/result.ts';
import { syntheticPoses } from '../../../../shared/learning/motion/clips/synthetic.ts';
import { readMap } from '../../../../shared/learning/motion/map/file.ts';
import { Reel } from '../../../../shared/learning/motion/playing/reel.ts';
import { fileAt } from '../../../../shared/project/files.ts';
import type { HeldFile, HeldFiles } from '../../../store/files.ts';

const read = new WeakMap<HeldFile, Reel | null>();
let builtIn: Reel | undefined;

function reelIn(file: string | null, files: HeldFiles): Reel | null {
  if (file === null) return (builtIn ??= new Reel(syntheticPoses()));
  const held = fileAt(files, file);
  if (!held) return null;
  if (!read.has(held)) {
    const map = readMap(held.bytes(), file);
    read.set(held, map.ok ? new Reel(map.value) : null);
  }
  return read.get(held) ?? null;
}

/** The reel of a snapshot's pose, and the number that its first pose has there. Null if that map has gone or changed. */
export function reelOf(
  pose: number,
  maps: Snapshot['poseMaps'] = [],
  files: HeldFiles,
): { reel: Reel; first: number } | null {
  let first = 1;
  for (const { file, poses } of maps) {
    if (pose < first + poses) {
      const reel = reelIn(file, files);
      return reel?.count === poses ? { reel, first } : null;
    }
    first += poses;
  }
  return null;
}
