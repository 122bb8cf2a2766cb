import { InvalidArgumentError, Option, type Command } from 'commander';
import type { StudyPlan } from '../shared/study/plan.ts';
import type { Answer } from './answer.ts';
import type { StudyFlags } from './commands/study.ts';
import type { WorkerFlags } from './commands/worker.ts';
import { path, wholeNumber } from './option-values.ts';

const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;
const MOST_VALUES = 200;

/** Splits at the last `=`, as an id may hold one. */
function sweep(text: string, earlier?: StudyPlan['sweep']): StudyPlan['sweep'] {
  if (earlier) throw new InvalidArgumentError('A study sweeps one parameter.');
  const split = text.lastIndexOf('=');
  const isRange = text.slice(split).includes(':');
  const numbers = text
    .slice(split + 1)
    .split(isRange ? ':' : ',')
    .map((part) => (NUMBER.test(part.trim()) ? Number(part) : NaN));
  const [from, to, step] = numbers;
  const count = !isRange
    ? numbers.length
    : numbers.length === 3 && step > 0
      ? 1 + Math.floor((to - from) / step + 1e-9)
      : 0;
  if (split < 1 || numbers.some(Number.isNaN) || !(count >= 1 && count <= MOST_VALUES)) {
    throw new InvalidArgumentError(
      `Give NAME=A,B,C or NAME=FROM:TO:STEP, with up to ${MOST_VALUES} values, such as gate.main.width=1,1.5,2.`,
    );
  }
  const values = isRange
    ? Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(12)))
    : numbers;
  return { parameter: text.slice(0, split), values };
}

const percent =
  (min: number, max: number) =>
  (text: string): number => {
    const digits = text.replace(/ ?%$/, '');
    if (NUMBER.test(digits) && Number(digits) >= min && Number(digits) <= max) return Number(digits) / 100;
    throw new InvalidArgumentError(`Give per cent from ${min} to ${max}.`);
  };

const jobs = (): Option =>
  new Option('--jobs <N>', 'how many runs at a time on this machine (default: one per core)').argParser(
    wholeNumber(1, 256),
  );

/** The options that say what a study is, and where it runs. */
export const withStudyOptions = (command: Command): Command =>
  command
    .option('--runs <N>', 'how many seeds; with --precision, the least', wholeNumber(1, 10_000))
    .option('--precision <PERCENT>', 'add seeds until the mean is known to within this', percent(0.01, 100))
    .option('--confidence <PERCENT>', 'of all intervals (default: 95)', percent(50, 99.9))
    .option('--close-each-exit', 'also run with each exit closed in turn, and rank the damage')
    .option(
      '--sweep <NAME=VALUES>',
      'also run with these values of people, gate.ID.width, crowd.ID.count or the like',
      sweep,
    )
    .option('--queue <URL>', 'hand the runs to the workers of a Redis or Valkey server')
    .addOption(jobs());

export function addStudyCommands(program: Command, print: (answer: Answer) => void): void {
  withStudyOptions(program.command('study'))
    .description('run a drill with many seeds, and give its spread (10 seeds, unless told)')
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .option('--scenario <ID>', 'the scenario to run (default: the first)')
    .option('--people <N>', 'scale the whole population to N', wholeNumber(1, 1e9))
    .option('--seed <N>', "the first seed (default: the scenario's)", wholeNumber(-1e15, 1e15))
    .addOption(new Option('--preset <NAME>', "replace the scenario's preset").choices(['measured', 'design']))
    .option('--walker <NAME>', "replace the scenario's walker")
    .option('--router <NAME>', "replace the scenario's router")
    .addHelpText(
      'after',
      '\nExamples:\n  muster study town --runs 20 --close-each-exit\n  muster study town --precision 2 --sweep people=1000:5000:1000\n  muster study town --runs 200 --queue redis://localhost:6379',
    )
    .action(async (folder: string, flags: StudyFlags) => {
      const { study } = await import('./commands/study.ts');
      print(await study(folder, flags));
    });

  program
    .command('worker')
    .description('work on the studies of a queue, until stopped')
    .requiredOption('--queue <URL>', 'a Redis or Valkey server')
    .addOption(jobs())
    .addHelpText('after', '\nExamples:\n  muster worker --queue redis://localhost:6379')
    .action(async (flags: WorkerFlags) => {
      const { worker } = await import('./commands/worker.ts');
      await worker(flags, print);
    });
}
