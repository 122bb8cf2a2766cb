// node against-tracks.js PROJECT TRACKS
import { openProject, readTracks, registerWalker, rerun } from 'muster';

// Slows down behind whoever is ahead, and steps back from them when close. Of any two, only one gives way.
registerWalker({
  name: 'follower',
  steer({ x, y, headingX, headingY, speed }, neighbours) {
    let [pace, backX, backY] = [speed, 0, 0];
    for (const other of neighbours) {
      const [dx, dy] = [other.x - x, other.y - y];
      if (dx * (headingX + other.headingX) + dy * (headingY + other.headingY) <= 0) continue;
      const gap = Math.hypot(dx, dy);
      if (Math.abs(dy * headingX - dx * headingY) < 0.3) pace = Math.min(pace, Math.max(0, gap - 0.25) / 0.6);
      if (gap < 0.3) [backX, backY] = [backX - dx, backY - dy];
    }
    return [pace * headingX + backX, pace * headingY + backY];
  },
});

const [project, tracks] = [await openProject(process.argv[2]), await readTracks(process.argv[3])];
for (const seed of [1, 2, 3]) {
  const { measured, walkers } = await rerun(project, tracks, {
    walkers: ['headway', 'cell', 'follower'],
    seed,
  });
  const flows = walkers.map(({ walker, lines }) => `${walker} ${lines[0].flow?.toFixed(2)}`);
  console.log(`seed ${seed}: measured ${measured.lines[0].flow?.toFixed(2)}, ${flows.join(', ')}`);
}
