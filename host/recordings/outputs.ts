import { writeFile } from 'node:fs/promises';
import type { Analysis } from '../../shared/analysis/analysis.ts';
import {
  isTrajectoryOutput,
  type OutputName,
  type TrajectoryOutput,
} from '../../shared/analysis/outputs/catalogue.ts';
import { geoJsonOf } from '../../shared/analysis/outputs/geojson.ts';
import { TABLES } from '../../shared/analysis/outputs/tables.ts';
import { frameNumber, type Trajectories } from '../../shared/analysis/trajectories.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Site } from '../../shared/project/site.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { openTrajectoryFile } from './trajectory-file.ts';

interface OutputSource {
  site: Site;
  trajectories: Trajectories;
  /** Asked only by the outputs that need it. */
  analysis(): Analysis;
}

async function writeTrajectories(
  file: string,
  format: TrajectoryOutput,
  { site, trajectories }: OutputSource,
): Promise<Outcome<null>> {
  const { framesPerSecond, origin, ids } = trajectories;
  const opened = await openTrajectoryFile(file, format, framesPerSecond, site);
  if (!opened.ok) return opened;
  const out = opened.value;
  try {
    for (const { seconds, positions } of trajectories.frames()) {
      if (out.problems.length > 0) break;
      const frame = frameNumber(seconds, framesPerSecond);
      for (let i = 0; frame !== null && i < positions.length; i += 2) {
        if (!Number.isNaN(positions[i]))
          out.row(ids?.[i / 2] ?? i / 2 + 1, frame, origin[0] + positions[i], origin[1] + positions[i + 1]);
      }
    }
  } finally {
    out.close();
  }
  return out.problems.length > 0 ? fail([...out.problems]) : succeed(null);
}

export async function writeOutput(
  file: string,
  name: OutputName,
  source: OutputSource,
): Promise<Outcome<null>> {
  if (isTrajectoryOutput(name)) return writeTrajectories(file, name, source);
  const text =
    name === 'geojson' ? await geoJsonOf(source.analysis(), source.site) : TABLES[name](source.analysis());
  return writeFile(file, text).then(
    () => succeed(null),
    (fault: unknown) => fail([fileProblem(fault, 'write', file)]),
  );
}
