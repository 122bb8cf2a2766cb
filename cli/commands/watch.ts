import { join } from 'node:path';
import { Darkrooms, PAGES } from '../../host/rendering/darkrooms.ts';
import { forkLauncher } from '../../host/jobs/fork.ts';
import { startServer } from '../../host/server/server.ts';
import { Broadcast } from '../../host/watching/broadcast.ts';
import type { Darkroom } from '../../shared/film/darkroom.ts';
import { hasErrors } from '../../shared/problems/problem.ts';
import { entriesOf } from '../../shared/project/files.ts';
import { refusal, withoutDuplicates, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import type { RenderFlags } from './render/flags.ts';
import { announceAndServe, type ServeFlags } from './serve.ts';

export interface WatchFlags
  extends ServeFlags, Pick<RenderFlags, 'scenario' | 'people' | 'seed' | 'colour' | 'size' | 'speed'> {
  paused?: boolean;
}

const NOTE =
  'Any number of browsers on this computer can watch the drill at the address below. Ctrl-C stops it.';

export async function watch(
  folder: string,
  flags: WatchFlags,
  print: (answer: Answer) => void,
): Promise<void> {
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return print(refusal(opened.problems));
  const { project, files } = opened.value;
  const { scenario, people, seed, size, colour, speed, paused = false, port = 0, open } = flags;

  let darkrooms = new Darkrooms();
  const broadcast = new Broadcast({
    setup: { project, files: entriesOf(files), size, occlusion: true, colouring: colour },
    options: { scenario, people, seed },
    pace: speed,
    paused,
    launch: forkLauncher(join(PAGES, '../node/job-process.js')),
    async startDarkroom(): Promise<Darkroom> {
      const failed = darkrooms;
      darkrooms = new Darkrooms();
      const [darkroom] = await Promise.all([darkrooms.start(), failed.close()]);
      return darkroom;
    },
  });
  try {
    const problems = withoutDuplicates([...opened.problems, ...(await broadcast.started)]);
    if (hasErrors(problems)) return print(refusal(problems));
    const server = await startServer(broadcast, PAGES, port);
    if (!server.ok) return print(refusal(server.problems));
    const url = Object.assign(new URL(server.value.url), { pathname: '/watch.html' }).href;
    await announceAndServe({ ...server.value, url }, { note: NOTE, problems, open }, print);
  } finally {
    await Promise.all([broadcast.close(), darkrooms.close()]);
  }
}
