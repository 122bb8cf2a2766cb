import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { DrillResult } from '../../shared/drill/result.ts';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** The built command itself, so that the process a test starts is the server and not a launcher. */
export const CLI = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));

export const runProgram = promisify(execFile);

/** Rejects unless the drill clears. */
export async function runOnCommandLine(folder: string, ...flags: string[]): Promise<DrillResult> {
  const { stdout } = await runProgram(process.execPath, [CLI, 'run', folder, '--json', ...flags]);
  return JSON.parse(stdout) as DrillResult;
}

export async function childrenOf(parent: number): Promise<number[]> {
  const table =
    'Get-CimInstance Win32_Process | Where-Object Name -ne conhost.exe | ForEach-Object { "$($_.ProcessId) $($_.ParentProcessId)" }';
  const { stdout } = await (process.platform === 'win32'
    ? runProgram('powershell', ['-NoProfile', '-Command', table])
    : runProgram('ps', ['-A', '-o', 'pid=', '-o', 'ppid=']));
  return stdout
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parentId]) => parentId === parent)
    .map(([id]) => id);
}
