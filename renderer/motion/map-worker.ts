// Building a map takes seconds, which would freeze the page.
import { strFromU8 } from 'fflate';
import { buildMap, syntheticMap, type MapOptions } from '../../shared/learning/motion/map/build.ts';
import { isMapFile, readMap } from '../../shared/learning/motion/map/file.ts';
import type { MobilityMap } from '../../shared/learning/motion/map/map.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { FileEntry } from '../../shared/project/files.ts';

export type Request =
  | { kind: 'builtIn' }
  | { kind: 'stored'; path: string; bytes: Uint8Array | undefined }
  | { kind: 'chosen'; files: File[]; options: MapOptions };

export type Reply = { progress: Progress } | { outcome: Outcome<MobilityMap> };

const unreadable = (file: string): Outcome<never> =>
  fail([
    error({
      code: 'motion.unreadable',
      subject: file,
      message: `${file} is missing, or cannot be read.`,
      remedy: 'Choose the clips again. Choose files, and not their folder.',
    }),
  ]);

async function answer(request: Request): Promise<Outcome<MobilityMap>> {
  if (request.kind === 'builtIn') return succeed(syntheticMap());
  if (request.kind === 'stored')
    return request.bytes ? readMap(request.bytes, request.path) : unreadable(request.path);
  const clips: FileEntry[] = [];
  for (const file of request.files) {
    const buffer = await file.arrayBuffer().catch(() => null);
    if (!buffer) return unreadable(file.name);
    clips.push({ path: file.name, bytes: new Uint8Array(buffer) });
  }
  const [{ path, bytes }] = clips;
  if (clips.length === 1 && isMapFile(strFromU8(bytes.subarray(0, 16), true))) return readMap(bytes, path);
  return buildMap(clips, request.options, (progress) => self.postMessage({ progress }));
}

const crash = error({
  code: 'motion.failed',
  subject: 'clips',
  message: 'The map could not be finished.',
  remedy: 'Choose fewer clips, as memory may have run out.',
});

self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void answer(data)
    .catch(() => fail([crash]))
    .then((outcome) => self.postMessage({ outcome }));
});
