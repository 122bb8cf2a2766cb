import { z } from 'zod';
import { trackSettingsSchema } from '../../shared/learning/video/settings.ts';
import { bytes, job } from '../session/fields.ts';

const text = z.string().min(1).max(255);

export const VIDEO_SCHEMAS = {
  'video.send': z.object({ video: text, bytes }),
  'video.open': z.object({ video: text, name: text }),
  'video.stills': z.object({ video: text, first: z.int().min(0), count: z.int().min(1).max(200) }),
  'video.track': z.object({ job, video: text, settings: trackSettingsSchema }),
  'video.close': z.object({ video: text }),
};
