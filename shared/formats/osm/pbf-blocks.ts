// The outer layer of a PBF file: a row of compressed blocks, each behind a small header.
import { unzlibSync } from 'fflate';
import { PbfReader } from 'pbf';
import { viewOf } from '../../maths/bytes.ts';
import { CUT_OUT, MOST, Refusal } from '../plan/limits.ts';
import { quoted } from '../text/wording.ts';

/** The format's own limit. */
const LARGEST_BLOCK = 32 * 2 ** 20;

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays'];
const CONVERT = 'Convert it: osmium cat FILE.osm.pbf -o FILE.osm';

/** Calls the reader of each field's number, and skips the fields that have none. */
export function readFields(
  bytes: Uint8Array,
  readers: Partial<Record<number, (pbf: PbfReader) => unknown>>,
): void {
  new PbfReader(bytes).readFields((field, _, pbf) => void readers[field]?.(pbf), null);
}

/** The unpacked `OSMData` blocks. */
export function* dataBlocks(bytes: Uint8Array): Iterable<Uint8Array> {
  const view = viewOf(bytes);
  let at = 0;
  const take = (count: number): Uint8Array => {
    if (at + count > bytes.length) {
      throw new Refusal('import.cutShort', 'The file ends before the map does.', 'Download the map again.');
    }
    return bytes.subarray(at, (at += count));
  };
  let unpacked = 0;
  while (at < bytes.length) {
    take(4);
    let [type, size] = ['', 0];
    readFields(take(view.getUint32(at - 4)), {
      1: (pbf) => (type = pbf.readString()),
      3: (pbf) => (size = pbf.readVarint()),
    });
    const block = unpack(take(size));
    if ((unpacked += block.length) > MOST.bytes) {
      throw new Refusal(
        'import.tooLarge',
        `Unpacked, the file is larger than ${MOST.bytes / 2 ** 20} MB.`,
        CUT_OUT,
      );
    }
    if (type === 'OSMHeader') readFields(block, { 4: (pbf) => checkFeature(pbf.readString()) });
    else if (type === 'OSMData') yield block;
    else throw new RangeError('Unknown kind of block.');
  }
}

function checkFeature(name: string): void {
  if (KNOWN_FEATURES.includes(name)) return;
  throw new Refusal(
    'import.unsupported',
    `The PBF file needs ${quoted(name)}, which Muster does not read.`,
    CONVERT,
  );
}

function unpack(blob: Uint8Array): Uint8Array {
  const found: { raw?: Uint8Array; packed?: Uint8Array; size: number } = { size: 0 };
  readFields(blob, {
    1: (pbf) => (found.raw = pbf.readBytes()),
    2: (pbf) => (found.size = pbf.readVarint()),
    3: (pbf) => (found.packed = pbf.readBytes()),
  });
  const { raw, packed, size } = found;
  if (raw) return raw;
  if (!packed) throw new Refusal('import.unsupported', 'The PBF file is not compressed with zlib.', CONVERT);
  if (size > LARGEST_BLOCK) throw new RangeError('Too large a block.');
  const block = unzlibSync(packed, { out: new Uint8Array(size) });
  // fflate skips the checksum, and a flipped bit would move a building without a word.
  const stated = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4);
  if (adler32(block) !== stated) throw new RangeError('Wrong checksum.');
  return block;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}
