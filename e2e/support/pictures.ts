import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { decode } from 'fast-png';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { rectangle } from '../../shared/geometry/shapes.ts';
import type { ProjectInput } from '../../shared/project/project.ts';

/** A street before a block with an archway, a crowd on either side, and two saved views of it. */
export const archedTown = (): ProjectInput => ({
  format: 1,
  name: 'Arched town',
  site: {
    boundary: rectangle(0, 0, 80, 70),
    buildings: [
      {
        id: 'block',
        outline: rectangle(4, 20, 76, 34),
        height: 12,
        passages: [
          {
            line: [
              [40, 19],
              [40, 35],
            ],
            width: 4,
          },
        ],
      },
    ],
    exits: [{ id: 'north', area: rectangle(0, 67, 80, 70) }],
  },
  scenarios: [
    {
      id: 'base',
      crowds: [
        { id: 'street', count: 30, area: rectangle(25, 9, 55, 19) },
        { id: 'behind', count: 270, area: rectangle(5, 36, 75, 60) },
      ],
    },
  ],
  views: [
    { id: 'street', name: 'Street', eye: [40, 2, 1.7], look: [40, 20, 1.7] },
    { id: 'roofs', name: 'Over the roofs', eye: [30, -6, 24], look: [40, 30, 0] },
  ],
});

export const readPng = async (file: string) => decode(await readFile(file));

/** The share of the pixels in which two PNG files differ at all. */
export async function differingShare(first: string, second: string) {
  const [a, b] = await Promise.all([first, second].map(readPng));
  const pixels = new Set<number>();
  a.data.forEach((value, i) => value !== b.data[i] && pixels.add(Math.floor(i / a.channels)));
  return pixels.size / (a.width * a.height);
}

/** Counts the frames in the file, and plays it in the browser's own decoder. `pictures` are RGB, at `times`. */
export async function decodeVideo(page: Page, file: string, times: number[] = []) {
  const bytes = await readFile(file);
  const track = await new Input({
    source: new BufferSource(bytes),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack();
  const frames = (await track!.computePacketStats()).packetCount;
  const played = await page.evaluate(
    async ([base64, moments, count]) => {
      const video = document.createElement('video');
      const after = (event: string) =>
        new Promise((resolve, reject) => {
          video.addEventListener(event, resolve, { once: true });
          video.addEventListener('error', () => reject(new Error(video.error?.message)));
        });
      // `seeked` can come before the new frame is there to be drawn.
      let shownFrom = NaN;
      const follow = () =>
        video.requestVideoFrameCallback((_, { mediaTime }) => {
          shownFrom = mediaTime;
          video.dispatchEvent(new Event('shown'));
          follow();
        });
      const shows = (moment: number) => shownFrom <= moment && moment < shownFrom + video.duration / count;
      follow();
      video.src = URL.createObjectURL(
        new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
      );
      await after('loadeddata');
      const { duration, videoWidth: width, videoHeight: height } = video;
      const paper = new OffscreenCanvas(width, height).getContext('2d')!;
      const pictures: number[][] = [];
      for (const moment of moments) {
        video.currentTime = moment;
        await after('seeked');
        while (!shows(moment)) await after('shown');
        paper.drawImage(video, 0, 0);
        pictures.push([...paper.getImageData(0, 0, width, height).data].filter((_, i) => i % 4 < 3));
      }
      return { duration, width, height, pictures };
    },
    [bytes.toString('base64'), times, frames] as const,
  );
  return { ...played, frames };
}
