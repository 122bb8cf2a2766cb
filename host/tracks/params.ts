import { z } from 'zod';
import type { Project } from '../../shared/project/project.ts';
import { shelvedSchema } from '../recordings/params.ts';

const bytes = z.instanceof(Uint8Array);
const file = z.object({ name: z.string().max(4096), bytes });

const onTracks = z.object({
  job: z.string().min(1).max(200),
  source: z.object({
    file,
    groups: file.optional(),
    settings: z.strictObject({
      unit: z.enum(['m', 'cm', 'mm']).optional(),
      framesPerSecond: z.number().min(0.1).max(1000).optional(),
      layout: z.enum(['petrack', 'ucy', 'obsmat']).optional(),
    }),
  }),
  project: z.custom<Project>((value) => typeof value === 'object' && value !== null),
  files: z.array(z.object({ path: z.string().min(1).max(4096), bytes })),
  scenario: z.string().optional(),
});

const trying = onTracks.extend({ onSite: z.boolean() });

export const TRACK_SCHEMAS = {
  'tracks.inspect': onTracks,
  'tracks.record': onTracks.extend({ record: shelvedSchema }),
  'tracks.learn': onTracks,
  'tracks.rerun': onTracks,
  'tracks.score': trying,
  'tracks.fit': trying.extend({ walker: z.string() }),
};
