import type { PictureSize, Tally } from '../../shared/film/darkroom.ts';
import { counted, figure, table } from './terminal-text.ts';

interface Rendered extends PictureSize, Omit<Tally, 'scriptMilliseconds'> {
  file: string;
  frames: number;
  depth?: { file: string; metresPerStep: number };
}

export const renderLines = ({ file, width, height, frames, depth, people, ...work }: Rendered): string[] => [
  `Wrote ${file}: ${width} × ${height} pixels${frames > 1 ? `, ${counted(frames, 'frame')}. The first:` : '.'}`,
  ...table([
    ['Draw calls', figure(work.drawCalls)],
    ['Triangles', figure(work.triangles)],
    ['People', figure(people.total)],
    ['Outside the view', figure(people.outsideView)],
    ['Occluded', figure(people.occluded)],
    ['Meshes', figure(people.meshes)],
    ['Impostors', figure(people.impostors)],
  ]),
  ...(depth ? [`Wrote ${depth.file}: one step of grey is ${depth.metresPerStep} m.`] : []),
];
