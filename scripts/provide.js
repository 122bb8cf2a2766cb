// `node scripts/provide.js STEP...` installs, in one go, the programs that those steps of `npm test` lack.
// It needs no node_modules. The steps check again, and say what could not be had.
import { existsSync } from 'node:fs';
import { installWithApt } from './lib/apt.js';
import { installedChromium } from './lib/chromium.js';
import { hasFfmpeg } from './lib/ffmpeg.js';
import { say } from './lib/processes.js';
import { findRedis } from './lib/redis.js';

const [unit, browser] = ['unit', 'browser'].map((step) => process.argv.includes(step));
const missing = [
  unit && !findRedis() ? ['redis-server'] : [],
  (unit || browser) && !hasFfmpeg() ? ['ffmpeg'] : [],
  browser && !process.env.MUSTER_CHROMIUM && !installedChromium()
    ? ['chromium', 'chromium-headless-shell']
    : [],
].flat();

if (missing.length > 0 && existsSync('/usr/bin/apt-get')) {
  say(`Not found, so asked of apt: ${missing.join(', ')}.`);
  installWithApt(...missing);
}
