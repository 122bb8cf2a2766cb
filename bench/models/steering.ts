// Every walker against the UCY scene zara01, with `learned` taught by students03.
import { readFileSync } from 'node:fs';
import { loadSqlite } from '../../host/recordings/sqlite.ts';
import { createDrill } from '../../shared/drill/create.ts';
import { readTracks } from '../../shared/formats/trajectories/read.ts';
import { projectRound } from '../../shared/formats/trajectories/site.ts';
import type { Tracks } from '../../shared/formats/trajectories/tracks.ts';
import { distance } from '../../shared/geometry/measure.ts';
import { rectangle, type Point } from '../../shared/geometry/shapes.ts';
import type { Errors } from '../../shared/learning/scoring/errors.ts';
import { fit } from '../../shared/learning/scoring/fit.ts';
import { score, scoreRows } from '../../shared/learning/scoring/score.ts';
import { writeKnowledge } from '../../shared/learning/steering/knowledge.ts';
import { learn } from '../../shared/learning/steering/learn.ts';
import { quantile } from '../../shared/maths/numbers.ts';
import type { ProjectFiles } from '../../shared/project/files.ts';
import { completeProject } from '../../shared/project/project.ts';
import { lacks, publicData } from '../support/public-data.ts';
import { valueOf } from '../support/value-of.ts';

const SCENES = 'trajectories/outdoor';

const walkerFiles = { learned: 'students03.mkb' };

async function scene(name: string): Promise<Tracks & { name: string }> {
  const [file, groups] = ['obsmat', 'groups'].map((part) => ({
    name,
    bytes: readFileSync(publicData(`${SCENES}/${name}/${part}.txt`)),
  }));
  return { name, ...valueOf(await readTracks({ file, groups, settings: {} }, loadSqlite)) };
}

/** Metres within each of 100 pairs, every second. They come both ways along a pavement of 40 × 8 m. */
function pairDistances(files: ProjectFiles): number[] {
  const ends = { west: rectangle(0, 0, 1, 8), east: rectangle(39, 0, 40, 8) };
  const crowds = Object.keys(ends).map((exit, i) => ({
    id: `to-${exit}`,
    count: 100,
    groupSize: { min: 2, max: 2 },
    area: i === 0 ? rectangle(35, 0, 38, 8) : rectangle(2, 0, 5, 8),
    arrival: { from: 0, to: 150 },
    exits: [exit],
  }));
  const site = {
    boundary: rectangle(0, 0, 40, 8),
    exits: Object.entries(ends).map(([id, area]) => ({ id, area })),
  };
  const project = completeProject({
    format: 1,
    site,
    scenarios: [{ id: 'base', walker: 'learned', walkerFiles, crowds }],
  });
  const drill = valueOf(createDrill(project, {}, { files }));
  const distances: number[] = [];
  for (; !drill.finished; drill.step()) {
    if (!Number.isInteger(drill.seconds)) continue;
    const at = new Map<number, Point>();
    drill.forEachPerson((id, x, y) => at.set(id, [x, y]));
    for (const [id, own] of at) {
      const other = id % 2 === 1 && at.get(id + 1);
      if (other) distances.push(distance(own, other));
    }
  }
  return distances;
}

function printRow(label: string, { entropy, stepError, displacement, finalDisplacement }: Errors): void {
  const cells = [
    entropy?.toFixed(2),
    stepError?.toFixed(3),
    displacement?.toFixed(2),
    finalDisplacement?.toFixed(2),
  ];
  console.log(`| ${[label, ...cells].join(' | ')} |`);
}

/** Whether it pays to learn at the very place: taught by those who come first, and scored on the rest. */
function printHalves(whole: Tracks & { name: string }): void {
  const { measurements, seconds } = whole;
  const middle = (measurements.frameRate * (seconds[0] + seconds[1])) / 2;
  const [early, late] = [true, false].map((first) => ({
    name: whole.name,
    measurements: {
      ...measurements,
      paths: measurements.paths.filter(({ frames }) => frames[0] < middle === first),
    },
  }));
  const work = {
    project: projectRound(whole),
    files: new Map([['first half', writeKnowledge(valueOf(learn([early])))]]),
  };
  const [scenario] = work.project.scenarios;
  console.log(`\nOn the second half of ${whole.name}:`);
  for (const own of [{ walkerFiles: { learned: 'first half' } }, {}])
    printRow(
      ...scoreRows(
        valueOf(score(late, { work, scenario: { ...scenario, ...own } }, { walkers: ['learned'] })),
      )[0],
    );
}

/** Prints the table of docs/learning.md. Returns whether `learned` beats `social`, and pairs keep their distance. */
export async function steering(): Promise<boolean> {
  if (lacks(SCENES)) return true;
  const [students, zara] = await Promise.all(['students03', 'zara01'].map(scene));
  const files = new Map([[walkerFiles.learned, writeKnowledge(valueOf(learn([students])))]]);
  const work = { project: projectRound(zara), files };
  const [scenario] = work.project.scenarios;
  const { walkers, straightOn } = valueOf(score(zara, { work, scenario: { ...scenario, walkerFiles } }, {}));
  const synthetic = valueOf(score(zara, { work, scenario }, { walkers: ['learned'] })).walkers;

  console.log('\n| On zara01, in metres | Entropy | After 0.4 s | Over 4.8 s | After 4.8 s |');
  for (const row of scoreRows({ walkers: [...walkers, ...synthetic], straightOn })) printRow(...row);
  const { before, after } = valueOf(fit(zara, { work, scenario: { ...scenario, walker: 'social' } }, {}));
  printRow(`social on the ${before.leftOut.people} people left out of a fit, before`, before.leftOut);
  printRow('and after', after.leftOut);

  printHalves(students);

  const distances = pairDistances(files);
  const [low, middle, high] = [0.1, 0.5, 0.9].map((share) => quantile(distances, share));
  console.log(
    `Pairs walk ${middle.toFixed(2)} m apart (target: 0.6 to 1); 80 % of the time ${low.toFixed(2)} to ${high.toFixed(2)} m.`,
  );
  const [learned, social] = ['learned', 'social'].map((name) =>
    walkers.findIndex(({ walker }) => walker === name),
  );
  return learned < social && middle >= 0.6 && middle <= 1;
}
