// Takes the frames from the darkroom to the disk.
import { open, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeTogether } from '../../../host/delivery/write-together.ts';
import { colourPng, depthPng } from '../../../host/rendering/picture-files.ts';
import type { Darkroom, FilePiece } from '../../../shared/film/darkroom.ts';
import { metresOf } from '../../../shared/film/depth.ts';
import type { Take } from '../../../shared/film/shoot.ts';
import { succeed, type Outcome } from '../../../shared/problems/problem.ts';
import { containerOf, nameOfFrame, type RenderFlags } from './flags.ts';

/** Where frame N of the colour and of the depth is written for now. */
export interface Drafts {
  colour: (frame: number) => string;
  depth: ((frame: number) => string) | null;
}

/** Nothing appears under the files' own names unless `produce` succeeds. A place that cannot be written fails first. */
export function withDrafts<T>(
  { out, depth }: RenderFlags,
  produce: (drafts: Drafts) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const numbered = (file: string, frame: number): string =>
    containerOf(file) ? file : nameOfFrame(file, frame);
  const drafting = (
    file: string,
    use: (draft: Drafts['colour']) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> =>
    writeTogether(numbered(file, 0), (first) =>
      use((frame) => join(dirname(first), basename(numbered(file, frame)))),
    );
  return drafting(out, (colour) =>
    depth === undefined
      ? produce({ colour, depth: null })
      : drafting(depth, (draft) => produce({ colour, depth: draft })),
  );
}

export async function writeTakes(
  takes: AsyncIterable<Take>,
  lead: Darkroom,
  drafts: Drafts,
  { out, size, fps, metresPerStep }: RenderFlags & { metresPerStep: number },
): Promise<Outcome<null>> {
  const container = containerOf(out);
  const video = container && (await open(drafts.colour(0), 'w'));
  async function store(pieces: FilePiece[]): Promise<void> {
    for (const { position, data } of pieces) {
      for (let done = 0; video && done < data.length;) {
        done += (await video.write(data, done, data.length - done, position + done)).bytesWritten;
      }
    }
  }
  try {
    if (container) await lead.startVideo({ container, fps });
    for await (const { frame, vantage, layer } of takes) {
      if (video) await store(await lead.addFrame());
      else await writeFile(drafts.colour(frame), colourPng(await lead.pixels(), size));
      if (drafts.depth && layer) {
        await writeFile(drafts.depth(frame), depthPng(metresOf(layer, vantage, size), metresPerStep, size));
      }
    }
    if (video) await store(await lead.finishVideo());
    return succeed(null);
  } finally {
    await video?.close();
  }
}
