import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** This file runs from dist/bench. */
const MUSTER = fileURLToPath(new URL('../../bin/muster.js', import.meta.url));

/** Makes the command tell its own peak memory, in kilobytes. */
const PROBE = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Runs `muster` from its start to its end, and gives its JSON answer. */
export async function measureCommand(
  ...words: string[]
): Promise<{ seconds: number; megabytes: number; answer: Record<string, unknown> }> {
  const start = performance.now();
  const command = ['--import', PROBE, MUSTER, ...words, '--json'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 26 });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024, answer: JSON.parse(stdout) };
}
