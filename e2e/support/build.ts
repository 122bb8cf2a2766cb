import { CHECKOUT, runProgram } from './command-line.ts';

export default async function build(): Promise<void> {
  for (const part of ['node', 'renderer']) {
    await runProgram(process.execPath, ['scripts/build.js', part], { cwd: CHECKOUT });
  }
}
