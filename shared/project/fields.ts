import { z } from './zod.ts';

export const id = z.string().min(1).describe('Names the item in events, results and problems.');

const coordinate = z.number().min(-1e10).max(1e10);

export const point = z.tuple([coordinate, coordinate]).describe('[x, y] in metres, x east and y north.');

export const ring = z.array(point).min(3);

export const line = z.array(point).min(2);
