import { z } from 'zod';
import type { Project } from '../../shared/project/project.ts';
import { RATE } from '../../shared/report/rate.ts';
import { studyPlanSchema } from '../../shared/study/plan.ts';
import { storedStudySchema, studyIdSchema } from '../../shared/study/stored.ts';
import { shelvedSchema } from '../recordings/params.ts';

const text = z.string().min(1).max(4096);

const onWork = z.object({
  job: text,
  /** Checked afterwards by `validateProject`, whose problems name the field. */
  project: z.custom<Project>(),
  files: z.array(z.object({ path: text, bytes: z.instanceof(Uint8Array) })),
});

export const STUDY_SCHEMAS = {
  'study.run': onWork.extend({ plan: studyPlanSchema, queue: text.optional() }),
  'study.list': z.object({ folder: text }),
  'study.keep': z.object({ folder: text, study: storedStudySchema }),
  'study.delete': z.object({ folder: text, id: studyIdSchema }),
  'report.write': onWork.extend({
    ticket: text,
    shelf: shelvedSchema.shape.shelf,
    scenario: z.string(),
    rate: z.number().min(RATE.min).max(RATE.max),
    study: storedStudySchema.nullable(),
  }),
};
