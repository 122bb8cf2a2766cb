import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import { validateProject } from '../../shared/project/parse.ts';
import type { TrackMethods } from '../../shared/protocol/tracks.ts';
import type { Shelves } from '../recordings/shelves.ts';
import type { PageJobs } from '../session/jobs.ts';
import type { TrackRequest, TrackTask } from './task.ts';

type TrackHandlers = {
  [M in keyof TrackMethods]: (
    params: TrackMethods[M]['params'],
  ) => Promise<Outcome<TrackMethods[M]['result']>>;
};

export function trackHandlers(shelves: Shelves, jobs: PageJobs): TrackHandlers {
  async function run<T>(request: TrackRequest): Promise<Outcome<T>> {
    const checked = validateProject(request.project);
    if (!checked.ok) return checked;
    const task: TrackTask = { ...request, kind: 'track analysis', project: checked.value };
    const places = request.method === 'tracks.record' ? shelves.placesFor(request.record) : undefined;
    return jobs.run(
      request.job,
      task,
      places?.then((recordIn) => succeed({ ...task, recordIn })),
    );
  }
  return {
    'tracks.inspect': (params) => run({ ...params, method: 'tracks.inspect' }),
    'tracks.record': (params) => run({ ...params, method: 'tracks.record' }),
    'tracks.learn': (params) => run({ ...params, method: 'tracks.learn' }),
    'tracks.rerun': (params) => run({ ...params, method: 'tracks.rerun' }),
    'tracks.score': (params) => run({ ...params, method: 'tracks.score' }),
    'tracks.fit': (params) => run({ ...params, method: 'tracks.fit' }),
  };
}
