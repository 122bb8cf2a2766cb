import { spawnSync } from 'node:child_process';
import { installWithApt } from './apt.js';
import { say } from './processes.js';

export const FFMPEG = process.env.MUSTER_FFMPEG || 'ffmpeg';

/** @returns {boolean} */
export const hasFfmpeg = () => spawnSync(FFMPEG, ['-version']).status === 0;

/** @returns {void} */
export function ensureFfmpeg() {
  if (hasFfmpeg()) return;
  say('No ffmpeg was found. Trying to install it…');
  installWithApt('ffmpeg');
  if (!hasFfmpeg()) say('It could not be installed, so the tests that read videos will be skipped.');
}
