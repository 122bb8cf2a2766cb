import { closeSync, fsyncSync, mkdirSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Zip, ZipDeflate } from 'fflate';
import type { Destination, Sink, Spool } from '../../shared/exporting/types.ts';

const PIECE_BYTES = 1 << 22;

interface OpenDestination extends Destination {
  /** Puts what was written safely on the disk. */
  complete(): void;
  /** Closes every file and removes the spools, whether or not the export was completed. */
  release(): void;
}

/** Writes `file`, and its companions beside it. Every call throws the system's errors. */
export function folderDestination(file: string): OpenDestination {
  const [files, spools] = [new Map<string, number>(), new Map<string, number>()];
  function start(path: string, among: Map<string, number>): Sink & { descriptor: number } {
    const descriptor = openSync(path, 'w+');
    among.set(path, descriptor);
    return { descriptor, write: (bytes) => writeFileSync(descriptor, bytes) };
  }
  return {
    name: basename(file),
    file(name): Sink {
      const path = join(dirname(file), name);
      if (dirname(name) !== '.') mkdirSync(dirname(path), { recursive: true });
      return start(path, files);
    },
    spool(): Spool {
      const spool = start(join(dirname(file), `${spools.size}.spool`), spools);
      return { ...spool, emptyInto: (sink) => copy(spool.descriptor, sink) };
    },
    complete: () => files.forEach((descriptor) => fsyncSync(descriptor)),
    release(): void {
      for (const descriptor of [...files.values(), ...spools.values()]) closeSync(descriptor);
      for (const path of spools.keys()) rmSync(path, { force: true });
    },
  };
}

function copy(descriptor: number, sink: Sink): void {
  const piece = new Uint8Array(PIECE_BYTES);
  for (let offset = 0, size = 1; size > 0; offset += size) {
    size = readSync(descriptor, piece, 0, PIECE_BYTES, offset);
    sink.write(piece.subarray(0, size));
  }
}

/** Writes one archive, `file`, in which the main file is called `name`. */
export function zipDestination(file: string, name: string): OpenDestination {
  const folder = folderDestination(file);
  let archive: Sink | undefined;
  let entry: ZipDeflate | undefined;
  const zip = new Zip((fault, bytes) => {
    if (fault) throw fault;
    (archive ??= folder.file(folder.name)).write(bytes);
  });
  const endEntry = (): void => entry?.push(new Uint8Array(), true);
  return {
    ...folder,
    name,
    file(path): Sink {
      endEntry();
      // A fixed date, so that a seed gives the same bytes.
      const started = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: new Date(2000, 0, 1) });
      zip.add((entry = started));
      return { write: (bytes) => started.push(bytes) };
    },
    complete(): void {
      endEntry();
      zip.end();
      folder.complete();
    },
  };
}
