// A binary glTF that is written as it grows. @gltf-transform keeps a whole document in memory, as a graph.
import { Refusal } from '../../formats/plan/limits.ts';
import { Pen } from '../pen.ts';
import type { Destination, Spool } from '../types.ts';

type ListName = 'accessors' | 'bufferViews' | 'images' | 'materials' | 'meshes' | 'nodes' | 'textures';

const MAGIC = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };

const paddingOf = (bytes: number): number => -bytes & 3;

const bytesOf = (array: ArrayBufferView): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

export class GlbDocument {
  private readonly lists = new Map<ListName, { spool: Spool; pen: Pen; count: number }>();
  private readonly destination: Destination;
  private readonly binary: Spool;
  private binaryBytes = 0;

  constructor(destination: Destination) {
    this.destination = destination;
    this.binary = destination.spool();
  }

  /** Starts an entry of a list, for the caller to write. */
  begin(name: ListName): { index: number; pen: Pen } {
    let list = this.lists.get(name);
    if (!list) {
      const spool = this.destination.spool();
      list = { spool, pen: new Pen(spool), count: 0 };
      this.lists.set(name, list);
    }
    list.pen.word(list.count === 0 ? `,"${name}":[` : ',');
    return { index: list.count++, pen: list.pen };
  }

  add(name: ListName, entry: object): number {
    const { index, pen } = this.begin(name);
    pen.text(JSON.stringify(entry));
    return index;
  }

  addView(data: ArrayBufferView, fields: object = {}): number {
    const { byteLength } = data;
    const index = this.add('bufferViews', { buffer: 0, byteOffset: this.binaryBytes, byteLength, ...fields });
    this.binary.write(bytesOf(data));
    this.binary.write(new Uint8Array(paddingOf(byteLength)));
    this.binaryBytes += byteLength + paddingOf(byteLength);
    return index;
  }

  /** `head` holds the fields that are not lists of ours. */
  finish(head: object): void {
    const { binaryBytes } = this;
    const buffers = binaryBytes > 0 ? [{ byteLength: binaryBytes }] : undefined;
    const opening = new TextEncoder().encode(JSON.stringify({ ...head, buffers }).slice(0, -1));
    let jsonBytes = opening.length + 1;
    for (const { pen } of this.lists.values()) {
      pen.word(']').flush();
      jsonBytes += pen.bytes;
    }
    const closing = new TextEncoder().encode('}'.padEnd(1 + paddingOf(jsonBytes)));
    jsonBytes += paddingOf(jsonBytes);
    const total = 20 + jsonBytes + (buffers ? 8 + binaryBytes : 0);
    if (total >= 2 ** 32) {
      throw new Refusal(
        'export.tooLarge',
        'A .glb file cannot hold more than 4 GB.',
        'Export masses, or a selection.',
      );
    }
    const file = this.destination.file(this.destination.name);
    file.write(bytesOf(Uint32Array.of(MAGIC.file, 2, total, jsonBytes, MAGIC.json)));
    file.write(opening);
    for (const { spool } of this.lists.values()) spool.emptyInto(file);
    file.write(closing);
    if (!buffers) return;
    file.write(bytesOf(Uint32Array.of(binaryBytes, MAGIC.binary)));
    this.binary.emptyInto(file);
  }
}
