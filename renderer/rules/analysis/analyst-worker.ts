import '../../../shared/project/zod.ts';
import { Analyst, type Question } from './analyst.ts';

const analyst = new Analyst();

self.addEventListener('message', ({ data }: MessageEvent<Question>) =>
  self.postMessage(analyst.answer(data)),
);
