import { writeProject } from '../../../host/projects/folder.ts';
import { adoptFit, fit, type Fit } from '../../../shared/learning/scoring/fit.ts';
import { succeed, type Outcome } from '../../../shared/problems/problem.ts';
import { quote } from '../../../shared/project/field-path.ts';
import { refusal, STATUS, type Answer } from '../../answer.ts';
import { DEMO, demoIsBuiltIn } from '../../open-project.ts';
import { progressDisplay } from '../../output/progress.ts';
import { fitLines } from '../../output/steering-lines.ts';
import { loadTracks } from '../../track-files.ts';
import { candidateFor, misuse, openScenario, type CandidateFlags } from './inputs.ts';

export interface FitFlags extends CandidateFlags {
  walker?: string;
  parameters?: string[];
  evaluations?: number;
  seed?: number;
  apply?: boolean;
}

/** Reads the project afresh, since a fit takes long enough for it to be edited meanwhile. */
async function applyTo(folder: string, id: string, found: Fit): Promise<Outcome<string>> {
  const opened = await openScenario(folder, id);
  if (!opened.ok) return opened;
  adoptFit(opened.value.scenario, found);
  const saved = await writeProject(folder, opened.value.work.project, { replace: true });
  return saved.ok ? succeed(id) : saved;
}

export async function fitTo(name: string, flags: FitFlags): Promise<Answer> {
  const { apply, project } = flags;
  if (apply && project === DEMO) return refusal([demoIsBuiltIn]);
  if (apply && (project === undefined || flags.walkerFile)) {
    const message = '--apply needs a project, and fits with that project’s own files.';
    return refusal([misuse('--apply', message, 'Give --project DIR, and no --walker-file.')]);
  }
  const read = await loadTracks(name, flags);
  if (!read.ok) return refusal(read.problems);
  const candidate = await candidateFor(read.value, flags);
  if (!candidate.ok) return refusal(candidate.problems);
  const { scenario } = candidate.value;
  scenario.walker = flags.walker ?? scenario.walker;

  const progress = progressDisplay();
  const found = fit({ name, measurements: read.value.measurements }, candidate.value, flags, progress.show);
  progress.clear();
  const problems = [...read.problems, ...found.problems];
  if (!found.ok) return refusal(problems);
  const applied = apply && project ? await applyTo(project, scenario.id, found.value) : succeed(null);
  const id = applied.ok ? applied.value : null;
  return {
    status: applied.ok ? STATUS.done : STATUS.badInput,
    fields: { ...found.value, applied: id },
    summary: [
      ...fitLines(found.value),
      ...(id === null ? [] : ['', `The scenario ${quote(id)} now walks by these.`]),
    ],
    problems: [...problems, ...applied.problems],
  };
}
