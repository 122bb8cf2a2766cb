import { z } from 'zod';
import { RATE } from '../../shared/report/rate.ts';
import { studyPlanSchema } from '../../shared/study/plan.ts';
import { storedStudySchema, studyIdSchema } from '../../shared/study/stored.ts';
import { shelvedSchema } from '../recordings/params.ts';
import { files, job, path, project, ticket } from '../session/fields.ts';

const onWork = z.object({ job, project, files });

export const STUDY_SCHEMAS = {
  'study.run': onWork.extend({ plan: studyPlanSchema, queue: z.string().min(1).max(4096).optional() }),
  'study.list': z.object({ folder: path }),
  'study.keep': z.object({ folder: path, study: storedStudySchema }),
  'study.delete': z.object({ folder: path, id: studyIdSchema }),
  'report.write': onWork.extend({
    ticket,
    shelf: shelvedSchema.shape.shelf,
    scenario: z.string(),
    rate: z.number().min(RATE.min).max(RATE.max),
    study: storedStudySchema.nullable(),
  }),
};
