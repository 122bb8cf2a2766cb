// Writers of the binary formats, for as much of them as the tests need.
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import type { Point } from '../../geometry/shapes.ts';
import { fileOf } from './imports.ts';
import { lonLat, type Groups } from './plans.ts';

function packed(size: number, write: (buffer: Buffer) => unknown) {
  const buffer = Buffer.alloc(size);
  write(buffer);
  return buffer;
}

/** Text is written a byte to a letter. */
export function binaryDxf(groups: Groups, release: 'R12' | 'R2018') {
  const parts = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')];
  for (let i = 0; i < groups.length; i += 2) {
    const [code, value] = [Number(groups[i]), groups[i + 1]];
    const wide = [code & 255, code >> 8];
    parts.push(Buffer.from(release === 'R2018' ? wide : code < 255 ? [code] : [255, ...wide]));
    if (typeof value === 'string') parts.push(Buffer.from(`${value}\0`, 'latin1'));
    else if (code >= 60 && code < 80) parts.push(packed(2, (buffer) => buffer.writeInt16LE(value)));
    else if (code >= 90 && code < 100) parts.push(packed(4, (buffer) => buffer.writeInt32LE(value)));
    else parts.push(packed(8, (buffer) => buffer.writeDoubleLE(value)));
  }
  return fileOf('plan.dxf', Buffer.concat(parts));
}

function message(write: (pbf: PbfWriter) => void) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function framed(type: string, block: Uint8Array, compressed: boolean) {
  const blob = message((pbf) => {
    pbf.writeVarintField(2, block.length);
    pbf.writeBytesField(compressed ? 3 : 1, compressed ? deflateSync(block) : block);
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  return [packed(4, (buffer) => buffer.writeUInt32BE(header.length)), header, blob];
}

const differences = (values: number[]) => values.map((value, i) => value - (values[i - 1] ?? 0));

/** A multipolygon building of two rings, with an entrance at its first corner. Node ids are past 2³². */
export function courtyardPbf(rings: [Point[], Point[]], { compressed = true, needs = 'DenseNodes' } = {}) {
  const words = ['', 'building', 'yes', 'type', 'multipolygon', 'entrance', 'name', 'Höfe'];
  const places = rings.flat().map((point) => lonLat(point).map((degrees) => Math.round(degrees * 1e7)));
  const idOf = (point: Point) => 9e9 + rings.flat().indexOf(point);
  const dense = message((pbf) => {
    pbf.writePackedSVarint(1, differences(rings.flat().map(idOf)));
    pbf.writePackedSVarint(8, differences(places.map(([, lat]) => lat)));
    pbf.writePackedSVarint(9, differences(places.map(([lon]) => lon)));
    pbf.writePackedVarint(10, [5, 2, ...places.map(() => 0)]);
  });
  const ways = rings.map((ring, i) =>
    message((pbf) => {
      pbf.writeVarintField(1, i + 1);
      pbf.writePackedSVarint(8, differences([...ring, ring[0]].map(idOf)));
    }),
  );
  const relation = message((pbf) => {
    pbf.writeVarintField(1, 7);
    pbf.writePackedVarint(2, [1, 3, 6]);
    pbf.writePackedVarint(3, [2, 4, 7]);
    pbf.writePackedVarint(8, [0, 0]);
    pbf.writePackedSVarint(9, [1, 1]);
    pbf.writePackedVarint(10, [1, 1]);
  });
  const data = message((pbf) => {
    pbf.writeBytesField(
      1,
      message((table) => words.forEach((word) => table.writeStringField(1, word))),
    );
    for (const [field, members] of [
      [2, [dense]],
      [3, ways],
      [4, [relation]],
    ] as const) {
      pbf.writeBytesField(
        2,
        message((group) => members.forEach((member) => group.writeBytesField(field, member))),
      );
    }
  });
  const header = message((pbf) => pbf.writeStringField(4, needs));
  return fileOf(
    'map.osm.pbf',
    Buffer.concat([...framed('OSMHeader', header, compressed), ...framed('OSMData', data, compressed)]),
  );
}
