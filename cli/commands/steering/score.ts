import { score } from '../../../shared/learning/scoring/score.ts';
import { refusal, STATUS, type Answer } from '../../answer.ts';
import { progressDisplay } from '../../output/progress.ts';
import { scoreLines } from '../../output/steering-lines.ts';
import { loadTracks } from '../../track-files.ts';
import { candidateFor, type CandidateFlags } from './inputs.ts';

export interface ScoreFlags extends CandidateFlags {
  walkers?: string[];
}

export async function scoreOn(name: string, flags: ScoreFlags): Promise<Answer> {
  const read = await loadTracks(name, flags);
  if (!read.ok) return refusal(read.problems);
  const candidate = await candidateFor(read.value, flags);
  if (!candidate.ok) return refusal(candidate.problems);
  const progress = progressDisplay();
  const scores = score(
    { name, measurements: read.value.measurements },
    candidate.value,
    flags,
    progress.show,
  );
  progress.clear();
  const problems = [...read.problems, ...scores.problems];
  if (!scores.ok) return refusal(problems);
  return { status: STATUS.done, fields: scores.value, summary: scoreLines(scores.value), problems };
}
