// What the parameters of many methods have in common.
import { z } from 'zod';
import type { Project } from '../../shared/project/project.ts';

export const job = z.string().min(1).max(200);
export const ticket = z.string().max(200);
export const path = z.string().min(1).max(4096);
export const bytes = z.instanceof(Uint8Array);
export const files = z.array(z.object({ path, bytes }));

/** Checked afterwards by `validateProject`, whose problems name the field. */
export const project = z.custom<Project>((value) => typeof value === 'object' && value !== null);
