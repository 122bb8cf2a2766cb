// Whole commands, from the start of the process to its end.
import { join } from 'node:path';
import { median } from '../../shared/maths/numbers.ts';
import { measureCommand } from '../support/command.ts';
import { show, type Finding } from '../support/findings.ts';
import { lacks, publicData, ROME } from '../support/public-data.ts';
import { inScratchFolder } from '../support/scratch.ts';

const TRIES = 5;

async function info(folder: string): Promise<Finding> {
  await measureCommand('new', folder);
  const times: number[] = [];
  while (times.length < TRIES) times.push((await measureCommand('info', folder)).seconds);
  const seconds = median(times);
  const work = `muster info on a new project, the median of ${TRIES}`;
  return { work, measured: `${seconds.toFixed(2)} s`, target: '0.3 s', met: seconds < 0.3 };
}

async function rome(folder: string): Promise<Finding> {
  const imported = await measureCommand('import', publicData(ROME), '--into', folder);
  const { seconds, answer } = await measureCommand('run', folder, '--people', '50000');
  const total = imported.seconds + seconds;
  return {
    work: 'Rome with 50,000 people, from its file to the last one out',
    measured: `${total.toFixed(1)} s; ${String(answer.status)} after ${String(answer.simulatedSeconds)} simulated s`,
    target: '60 s',
    met: total < 60 && answer.status === 'cleared',
  };
}

export const wholeCommands = (): Promise<boolean> =>
  inScratchFolder(async (folder) => {
    const findings = [await info(join(folder, 'small'))];
    if (!lacks(ROME)) findings.push(await rome(join(folder, 'rome')));
    return show('Whole commands', findings);
  });
