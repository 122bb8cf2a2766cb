import type { DrillResult } from '../drill/result.ts';
import { viewOf } from '../maths/bytes.ts';
import { error, fail, type Outcome } from '../problems/problem.ts';
import {
  HEAD_BYTES,
  headOf,
  jsonIn,
  PREAMBLE_BYTES,
  SIGNATURE,
  type BlockHead,
  type BlockKind,
} from './blocks.ts';
import { Damage, parsing, unlessDamaged } from './damage.ts';
import { RECORDING_VERSION, type ChunkPlace, type RecordingSummary } from './recording.ts';
import { headerSchema, resultSchema } from './schemas.ts';

/** A file, or bytes in memory. */
export interface ByteSource {
  /** For messages. */
  name: string;
  size: number;
  /** Shorter only at the end. */
  read(offset: number, length: number): Uint8Array;
}

export const bytesAsSource = (name: string, bytes: Uint8Array): ByteSource => ({
  name,
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});

export interface Contents {
  summary: RecordingSummary;
  chunks: ChunkPlace[];
  /** Reads the blocks of a kind, one at a time. */
  blocks(kind: BlockKind): Iterable<Uint8Array>;
}

type PlacedBlock = BlockHead & { offset: number };

function wholeBlocks(source: ByteSource): PlacedBlock[] {
  const blocks: PlacedBlock[] = [];
  for (let offset = PREAMBLE_BYTES; offset + HEAD_BYTES <= source.size;) {
    const bytes = source.read(offset, HEAD_BYTES);
    // After a power cut, a disk may show zeros for what was written last.
    const blank = (part: Uint8Array): boolean => part.every((byte) => byte === 0);
    if (blank(bytes) && blank(source.read(source.size - HEAD_BYTES, HEAD_BYTES))) break;
    const head = headOf(bytes);
    if (offset + head.length > source.size) break;
    blocks.push({ ...head, offset });
    offset += head.length;
  }
  return blocks;
}

function chunksAmong(blocks: PlacedBlock[]): ChunkPlace[] {
  let total = 0;
  return blocks.flatMap(({ kind, frames, length }, i) => {
    if (kind !== 'people') return [];
    if (blocks[i - 1]?.kind !== 'counts') throw new Damage('some of its counts are missing');
    total += frames;
    return [
      {
        firstFrame: total - frames,
        frames,
        offset: blocks[i - 1].offset,
        length: blocks[i - 1].length + length,
      },
    ];
  });
}

function contentsOf(source: ByteSource): Contents {
  const placed = wholeBlocks(source);
  const chunks = chunksAmong(placed);
  if (chunks.length === 0) throw new Damage('it ends before its first frame');
  function* blocks(wanted: BlockKind): Generator<Uint8Array> {
    for (const { kind, offset, length } of placed) if (kind === wanted) yield source.read(offset, length);
  }
  const [[header], [ending]] = [blocks('header'), blocks('result')];
  const summary: RecordingSummary = {
    ...parsing('header', () => headerSchema.parse(jsonIn(header))),
    frames: chunks.reduce((sum, { frames }) => sum + frames, 0),
    seconds: placed.findLast(({ kind }) => kind === 'people')?.seconds ?? 0,
    bytes: source.size,
    result: ending ? parsing('result', () => checkedResult(jsonIn(ending))) : null,
  };
  return { summary, chunks, blocks };
}

/** The parser's own copy would lose an id such as `__proto__`. */
function checkedResult(value: unknown): DrillResult {
  resultSchema.parse(value);
  return value as DrillResult;
}

/** Reads the head of each block, and unpacks only the header and the result. */
export function readContents(source: ByteSource): Outcome<Contents> {
  const file = source.name;
  const refuse = (code: string, message: string, remedy: string): Outcome<never> =>
    fail([error({ code, subject: file, file, message, remedy })]);
  const start = source.read(0, PREAMBLE_BYTES);
  if (!start.subarray(0, SIGNATURE.length).every((byte, i) => byte === SIGNATURE[i]))
    return refuse(
      'recording.notRecording',
      `${file} is not a Muster recording.`,
      'Choose a file from a project’s recordings folder.',
    );
  const version = start.length < PREAMBLE_BYTES ? 0 : viewOf(start).getUint32(SIGNATURE.length, true);
  if (version > RECORDING_VERSION) {
    const message = `The recording ${file} has version ${version}, and this Muster reads up to version ${RECORDING_VERSION}.`;
    return refuse('recording.tooNew', message, 'Update Muster to read it.');
  }
  return unlessDamaged(file, () => contentsOf(source));
}
