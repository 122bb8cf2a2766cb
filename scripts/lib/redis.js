import { spawnSync } from 'node:child_process';
import { installWithApt } from './apt.js';
import { say } from './processes.js';

/** @returns {string | undefined} The command that starts a Redis or Valkey server. */
export const findRedis = () =>
  ['redis-server', 'valkey-server'].find((name) => spawnSync(name, ['--version']).status === 0);

/** @returns {void} */
export function ensureRedis() {
  if (findRedis()) return;
  say('No redis-server was found. Trying to install one…');
  installWithApt('redis-server');
  if (!findRedis()) say('None could be installed, so the tests of queues will be skipped.');
}
