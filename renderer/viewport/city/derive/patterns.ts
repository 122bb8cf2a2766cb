// Textures for walls and obstacles, which no rules dress.
import { encode } from 'fast-png';
import type { Texture } from '../../../../shared/city/model/model.ts';
import { courses } from '../../textures/courses.ts';

const SIZE = 128;

const greyTexture = (name: string, data: Uint8Array): Texture => ({
  key: `viewport ${name}`,
  name,
  mimeType: 'image/png',
  bytes: encode({ width: SIZE, height: SIZE, channels: 1, data }),
});

export const MASONRY = greyTexture(
  'Masonry',
  courses(SIZE, { across: 4, down: 8, joint: 0.2, mottle: 0.16 }),
);

export const BOARDS = greyTexture('Boards', courses(SIZE, { across: 16, down: 1, joint: 0.25, mottle: 0.1 }));
