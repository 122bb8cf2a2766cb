import { resolve } from 'node:path';
import { serveStudio } from '../../host/server/serve.ts';
import type { RunningServer } from '../../host/server/server.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { openInBrowser } from '../browser.ts';
import { DEMO } from '../open-project.ts';
import { onStopSignal } from '../signals.ts';

export interface ServeFlags {
  port?: number;
  open?: boolean;
}

export async function serve(
  folder: string,
  { port, open }: ServeFlags,
  print: (answer: Answer) => void,
): Promise<void> {
  const server = await serveStudio({ port, folder: folder === DEMO ? undefined : resolve(folder) });
  if (!server.ok) return print(refusal(server.problems));
  const note = 'The studio is at the address below, for a browser on this computer. Ctrl-C stops it.';
  await announceAndServe(server.value, { note, problems: server.problems, open }, print);
}

/** Answers as soon as the address is known, then serves until told to stop. */
export async function announceAndServe(
  server: RunningServer,
  { note, problems, open }: { note: string; problems: Problem[]; open?: boolean },
  print: (answer: Answer) => void,
): Promise<void> {
  const { url } = server;
  const stopped = new Promise<number>((stop) => onStopSignal(stop));
  print({
    status: STATUS.done,
    fields: { url },
    summary: [url],
    note: [note],
    problems,
  });
  if (open)
    openInBrowser(url, () =>
      process.stderr.write('No browser could be opened: paste the address into one.\n'),
    );
  await stopped;
  await server.close();
}
