import { City, distinct } from '../city/model/city.ts';
import { trianglesIn } from '../city/model/flatten.ts';
import { Refusal } from '../formats/plan/limits.ts';
import { counted } from '../formats/text/wording.ts';
import { error, fail, hasErrors, succeed, warning, type Outcome, type Problem } from '../problems/problem.ts';
import type { Progress } from '../problems/progress.ts';
import type { Work } from '../project/files.ts';
import { chosenFrom, exportableIds } from './choice.ts';
import { cityJsonWriter } from './cityjson/writer.ts';
import { dxfWriter } from './dxf/writer.ts';
import { gltfWriter } from './gltf/writer.ts';
import { objWriter } from './obj.ts';
import { piecesOf, withoutBlanks } from './pieces.ts';
import type { Destination, ExportOptions, ExportSummary } from './types.ts';

const WRITERS = { gltf: gltfWriter, obj: objWriter, dxf: dxfWriter, cityjson: cityJsonWriter };

/** Modelling programs make an object of each node, and slow down with more than this. */
const MANY_NODES = 50_000;

/** The share of the time that passes before the file is put together. */
const MODELLING = 0.95;

/** Told of progress before each item. It stops the export by answering false. */
type Overseer = (progress: Progress) => boolean | Promise<boolean>;

/** Writes the city. After a failure the destination holds a fragment, which the caller must discard. */
export async function exportCity(
  { project, files }: Work,
  options: ExportOptions,
  destination: Destination,
  oversee: Overseer = () => true,
): Promise<Outcome<ExportSummary>> {
  const { format, detail = 'full', seed = project.site.seed } = options;
  const subject = destination.name;
  const whole = { ...project.site, seed };
  const chosen = chosenFrom(whole, options.only);
  if (!chosen.ok) return chosen;
  const site = chosen.value;
  // Neighbours that are left out still decide which walls are party walls.
  const city = new City(whole, files);
  const problems = [...city.problems];
  if (hasErrors(problems)) return fail(problems);

  const writer = await WRITERS[format]({ title: project.name, site, options, destination });
  const counts = { buildings: site.buildings.length, triangles: 0, instances: 0 };
  const total = exportableIds(site).length;
  let done = 0;
  for (const piece of piecesOf(site, detail === 'full' ? city : null)) {
    problems.push(...(piece.problems ?? []));
    if (hasErrors(piece.problems ?? [])) return fail(problems);
    const fraction = (MODELLING * done++) / total;
    if (!(await oversee({ stage: 'Writing the city', fraction }))) return fail([stopped(subject)]);
    writer.add(withoutBlanks(piece));
    counts.triangles += trianglesIn(piece.surfaces);
    for (const { terminal, nodes } of piece.instances) {
      counts.instances += nodes.length;
      counts.triangles += nodes.length * trianglesIn(terminal.parts);
    }
  }
  if (!(await oversee({ stage: 'Finishing the file', fraction: MODELLING }))) return fail([stopped(subject)]);
  try {
    writer.finish();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return fail([error({ code: thrown.code, subject, message: thrown.message, remedy: thrown.remedy })]);
  }
  if (format === 'gltf' && options.instancing === undefined && counts.instances > MANY_NODES) {
    problems.push(manyNodes(subject, counts.instances));
  }
  return succeed({ format, detail, seed, ...counts, origin: writer.origin }, distinct(problems));
}

const stopped = (subject: string): Problem =>
  error({
    code: 'export.interrupted',
    subject,
    message: 'The export was interrupted, and nothing was written.',
    remedy: 'Start it again when you want it.',
  });

const manyNodes = (subject: string, count: number): Problem =>
  warning({
    code: 'export.manyNodes',
    subject,
    message: `The file has ${counted(count, 'node')} for windows and the like, so programs may be slow to open it.`,
    remedy: 'Give --instancing none for Blender, or --instancing gpu for three.js.',
  });
