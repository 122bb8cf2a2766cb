import { play } from '../../shared/verification/laboratory/experiment.ts';
import { JAMS } from '../../shared/verification/laboratory/jams.ts';

const SEEDS = 200;

/** Returns whether every run cleared. */
export function jams(): boolean {
  console.log(`\nScenes that invite a jam, ${SEEDS} seeds each, 400 s allowed`);
  const rows = JAMS.map((scene) => {
    const times = Array.from(
      { length: SEEDS },
      (_, i) => play(scene, { seed: i + 1 }).result().clearanceSeconds,
    );
    const cleared = times.filter((seconds) => seconds !== null);
    return {
      scene: scene.id,
      cleared: cleared.length,
      'fastest, s': Math.min(...cleared),
      'slowest, s': Math.max(...cleared),
    };
  });
  console.table(rows);
  return rows.every(({ cleared }) => cleared === SEEDS);
}
