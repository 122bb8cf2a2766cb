import { randomUUID } from 'node:crypto';
import { version } from '../../package.json';
import { error, fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { filesFrom, type FileEntry, type Work } from '../../shared/project/files.ts';
import { validateProject } from '../../shared/project/parse.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import type { HandlersOf } from '../../shared/protocol/methods.ts';
import type { StudyMethods } from '../../shared/protocol/studies.ts';
import { fingerprintOf, isFreshFor, isStale, scenarioFor } from '../../shared/recording/inputs.ts';
import { recordingId } from '../../shared/recording/recording.ts';
import { provenanceOf, STUDY_VERSION } from '../../shared/study/stored.ts';
import { firstRunOf } from '../../shared/study/trials.ts';
import type { Deliveries } from '../delivery/deliveries.ts';
import type { Library } from '../user/library.ts';
import type { Places } from '../user/places.ts';
import type { Task } from '../jobs/messages.ts';
import type { PageJobs } from '../session/jobs.ts';
import { deleteStudy, keepStudy, listStudies } from './folder.ts';
import { runStudy } from './run-study.ts';

const staleStudy = error({
  code: 'report.staleStudy',
  subject: 'study',
  message: 'The study is out of date, so it cannot go into a report.',
  remedy: 'Run the study again, or write the report of a single run.',
});

/** A project with errors yields no numbers. */
function workFrom({ project, files }: { project: unknown; files: FileEntry[] }): Outcome<Work> {
  const checked = validateProject(project);
  if (!checked.ok || hasErrors(checked.problems)) return fail(checked.problems);
  return succeed({ project: checked.value, files: filesFrom(files) });
}

export function studyHandlers(
  { admit, shelves }: Library,
  places: Places,
  jobs: PageJobs,
  deliveries: Deliveries,
): HandlersOf<StudyMethods> {
  async function inFolder<T>(
    folder: string,
    task: (admitted: string) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const admitted = await admit(folder);
    return admitted.ok ? task(admitted.value) : admitted;
  }

  return {
    'study.run': async ({ job, plan, queue, ...given }) => {
      const work = workFrom(given);
      if (!work.ok) return work;
      const ran = await jobs.conduct(job, (means) => runStudy(work.value, plan, { ...means, places, queue }));
      if (!ran.ok) return ran;
      const now = new Date();
      return succeed({
        version: STUDY_VERSION,
        id: recordingId(now, randomUUID()),
        madeAt: now.toISOString(),
        programVersion: version,
        fingerprint: fingerprintOf(work.value, scenarioFor(work.value.project, plan) as Scenario),
        study: ran.value,
        warnings: ran.problems,
      });
    },
    'study.list': ({ folder }) =>
      inFolder(folder, (admitted) =>
        listStudies(admitted).then(({ studies, problems }) => succeed(studies, problems)),
      ),
    'study.keep': ({ folder, study }) => inFolder(folder, (admitted) => keepStudy(admitted, study)),
    'study.delete': ({ folder, id }) => inFolder(folder, (admitted) => deleteStudy(admitted, id)),
    'report.write': async ({ job, ticket, shelf, scenario, rate, study, ...given }) => {
      const work = workFrom(given);
      if (!work.ok) return work;
      if (study && isStale(provenanceOf(study), work.value)) return fail([staleStudy]);
      const options = study ? firstRunOf(study.study.plan) : { scenario };
      const { project } = work.value;
      return deliveries.fill(ticket, (draft) => {
        const task: Task = {
          kind: 'report',
          project,
          files: given.files,
          options,
          rate,
          study,
          draft,
          recording: null,
        };
        const completed = shelves.list(shelf).then(async ({ recordings }) => {
          const fresh = recordings.find((recording) => isFreshFor(recording, work.value, options));
          const file = fresh && (await shelves.fileOf({ shelf, id: fresh.id }));
          return succeed({ ...task, recording: file?.ok ? file.value : null });
        });
        return jobs.run(job, task, completed);
      });
    },
  };
}
