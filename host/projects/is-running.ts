import { errorCode } from './file-problem.ts';

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (fault) {
    return errorCode(fault) === 'EPERM';
  }
}
