import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** No build takes this long, so the holder's process id must have gone to another program. */
const ABANDONED_MS = 5 * 60_000;

/**
 * @param {unknown} fault
 * @param {string} code
 * @returns {boolean}
 */
const hasCode = (fault, code) => fault instanceof Error && 'code' in fault && fault.code === code;

/**
 * @param {string} file
 * @returns {boolean}
 */
function isAbandoned(file) {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const holder = Number(readFileSync(file, 'utf8'));
    if (!holder) return age > 2000;
    process.kill(holder, 0);
    return age > ABANDONED_MS;
  } catch (fault) {
    return hasCode(fault, 'ESRCH');
  }
}

/**
 * Runs `work` while no other process holds `file`. The lock of a process that died is taken over.
 * @param {string} file
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function withLock(file, work) {
  for (let refusals = 0; ;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (fault) {
      // Windows answers EPERM for a file that is just being deleted.
      const going = process.platform === 'win32' && hasCode(fault, 'EPERM') && ++refusals < 20;
      if (!hasCode(fault, 'EEXIST') && !going) throw fault;
      if (isAbandoned(file)) rmSync(file, { force: true });
      else await sleep(100);
    }
  }
  try {
    await work();
  } finally {
    rmSync(file, { force: true });
  }
}
