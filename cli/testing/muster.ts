// Runs the built command as a user would.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import type { ProjectInput } from '../../shared/project/project.ts';

export const inCheckout = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const build = (...targets: string[]) =>
  void execFileSync(process.execPath, [inCheckout('scripts/build.js'), ...targets]);

export const MUSTER = [process.execPath, inCheckout('bin/muster.js')];

/** Starts a program in `cwd`, and ends it with the test. */
export function start(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, MUSTER_HOME: join(cwd, '.home'), ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const ended = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  const printed = (stream: 'stdout' | 'stderr', pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      const look = () => {
        const found = pattern.exec(output[stream]);
        if (found) resolve(found[0]);
      };
      child[stream].on('data', look);
      look();
      void ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${output.stderr}`)));
    });
  return { child, ended, printed };
}

export const muster = (cwd: string, ...words: string[]) => start(cwd, [...MUSTER, ...words]).ended;

/** Throws unless standard output is exactly one JSON value. */
export async function musterJson(cwd: string, ...words: string[]) {
  const { status, stdout, stderr } = await muster(cwd, ...words, '--json');
  return { status, answer: JSON.parse(stdout), stderr };
}

export const refusedWith = (code: string) => ({
  status: 2,
  answer: { problems: [{ severity: 'error', code }] },
});

type ScenarioInput = NonNullable<ProjectInput['scenarios']>[number];

/** 30 × 10 m, with an exit along its east end and two people. */
export const yard = (
  scenario: Partial<ScenarioInput> = {},
  site: Partial<ProjectInput['site']> = {},
): ProjectInput => ({
  format: 1,
  site: {
    boundary: rectangle(0, 0, 30, 10),
    exits: [{ id: 'east', area: rectangle(28, 0, 30, 10) }],
    ...site,
  },
  scenarios: [
    {
      id: 'base',
      crowds: [
        { id: 'far', positions: [[2, 3]], speed: 1.3 },
        { id: 'near', positions: [[20, 7]], speed: 1 },
      ],
      ...scenario,
    },
  ],
});

/** A scratch folder that holds the project as `town`. */
export const withTown = (project: unknown, others: Record<string, string | Uint8Array> = {}) =>
  scratch({ 'town/project.json': JSON.stringify(project, null, 2), ...others });

export const townText = (cwd: string) => readFileSync(join(cwd, 'town', 'project.json'), 'utf8');
