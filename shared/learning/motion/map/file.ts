// A map's file: a signature, its version, a checksum of the rest, and then a header in JSON and the arrays.
// Each of those is its length in bytes and its contents. Numbers are little-endian.
import { strFromU8, strToU8 } from 'fflate';
import { viewOf } from '../../../maths/bytes.ts';
import { crc32 } from '../../../paint/png/chunks.ts';
import { error, fail, succeed, type Outcome } from '../../../problems/problem.ts';
import { z } from '../../../project/zod.ts';
import { countOf, POSE_SIZE, STEP_SIZE } from '../clips/poses.ts';
import { MOST_POSES, type MobilityMap } from './map.ts';
import { MOVE_POSES } from './reach.ts';

/** Raise it when the layout changes, and keep a fixture of the old one. */
const VERSION = 1;

const SIGNATURE = 'MUSTMOB\n';
const PREAMBLE = SIGNATURE.length + 8;

const header = z.object({
  source: z.object({ synthetic: z.boolean(), scale: z.number(), threshold: z.number() }),
  clips: z.array(z.object({ name: z.string(), first: z.int().min(0), count: z.int().min(0) })),
});

export const isMapFile = (start: string): boolean => start.startsWith(SIGNATURE);

export function writeMap(map: MobilityMap): Uint8Array {
  const { source, clips, bones, steps, graph, clusterOf, firstMove, moves } = map;
  const json = strToU8(JSON.stringify({ source, clips }));
  const parts = [json, bones, steps, graph.start, graph.to, graph.cost, clusterOf, firstMove, moves];
  const bytes = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + 4 + byteLength, PREAMBLE));
  const view = new DataView(bytes.buffer);
  let at = PREAMBLE;
  for (const { buffer, byteOffset, byteLength } of parts) {
    view.setUint32(at, byteLength, true);
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at + 4);
    at += 4 + byteLength;
  }
  bytes.set(strToU8(SIGNATURE));
  view.setUint32(SIGNATURE.length, VERSION, true);
  view.setUint32(SIGNATURE.length + 4, crc32(bytes.subarray(PREAMBLE)), true);
  return bytes;
}

/** Throws where the bytes end too soon. */
function unpack(bytes: Uint8Array, view: DataView): MobilityMap {
  let at = PREAMBLE;
  const next = (): ArrayBuffer => {
    const size = view.getUint32(at, true);
    at += 4 + size;
    return new Uint8Array(bytes.subarray(at - size, at)).buffer;
  };
  return {
    ...header.parse(JSON.parse(strFromU8(new Uint8Array(next())))),
    bones: new Float32Array(next()),
    steps: new Float32Array(next()),
    graph: { start: new Int32Array(next()), to: new Uint16Array(next()), cost: new Float32Array(next()) },
    clusterOf: new Int16Array(next()),
    firstMove: new Int32Array(next()),
    moves: new Uint16Array(next()),
  };
}

/** Whether every number that points somewhere points at something. */
function holdsTogether(map: MobilityMap): boolean {
  const { clips, bones, steps, graph, clusterOf, firstMove, moves } = map;
  const count = countOf(map);
  const rises = (starts: Int32Array, least: number, end: number): boolean =>
    starts.at(-1) === end && starts.every((own, i) => (i === 0 ? own === 0 : own >= starts[i - 1] + least));
  const inGraph = (pose: number): boolean => clusterOf[pose] >= 0;
  return (
    count <= MOST_POSES &&
    clusterOf.length === count &&
    bones.length === POSE_SIZE * count &&
    graph.start.length === count + 1 &&
    graph.cost.length === graph.to.length &&
    moves.length > 0 &&
    rises(graph.start, 0, graph.to.length) &&
    rises(firstMove, 1, moves.length / MOVE_POSES) &&
    rises(Int32Array.from([...clips.map(({ first }) => first), count]), 0, count) &&
    clips.every((clip, i) => clip.first + clip.count === (clips.at(i + 1)?.first ?? count)) &&
    clusterOf.every((cluster) => cluster < firstMove.length - 1) &&
    [graph.to, moves].every((poses) => poses.every(inGraph)) &&
    [bones, graph.cost].every((values) => values.every(Number.isFinite)) &&
    steps.every((value, i) => Number.isFinite(value) && (i % STEP_SIZE < 2 || Math.abs(value) < 1.001))
  );
}

export function readMap(bytes: Uint8Array, file: string): Outcome<MobilityMap> {
  const refuse = (
    code: string,
    cause: string,
    remedy = 'Build it from BVH clips with "muster motion".',
  ): Outcome<never> => fail([error({ code, subject: file, file, message: `${file} ${cause}.`, remedy })]);
  if (!isMapFile(strFromU8(bytes.subarray(0, SIGNATURE.length), true)))
    return refuse('motion.notMap', 'is not a mobility map');
  const view = viewOf(bytes);
  try {
    const version = view.getUint32(SIGNATURE.length, true);
    const cause = `is a mobility map of version ${version}, and this Muster reads up to version ${VERSION}`;
    if (version > VERSION) return refuse('motion.tooNew', cause, 'Update Muster, or build the map again.');
    const map =
      view.getUint32(SIGNATURE.length + 4, true) === crc32(bytes.subarray(PREAMBLE)) && unpack(bytes, view);
    if (map && holdsTogether(map)) return succeed(map);
  } catch {
    // It ends too soon, which is damage like any other.
  }
  return refuse('motion.damagedMap', 'is cut off or damaged');
}
