// The first message is the city. A worker serves that one alone, so no answer can be about another.
import type { OccludingCity } from '../../../shared/visibility/city.ts';
import { serveSurveys, type SurveyRequest } from './survey-service.ts';

let serve: ((request: SurveyRequest) => void) | undefined;

self.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
  if (serve) serve(data as SurveyRequest);
  else serve = serveSurveys(data as OccludingCity, (answer) => self.postMessage(answer));
});
