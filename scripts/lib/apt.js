import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/**
 * Installs Debian's packages, where that can be done without asking.
 * @param {string[]} names
 * @returns {void}
 */
export function installWithApt(...names) {
  if (!existsSync('/usr/bin/apt-get')) return;
  // `sudo -n` fails at once where it would have to ask for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const apt = [
    ...asRoot,
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=120',
  ];
  for (const words of [['update'], ['install', '-y', '--no-install-recommends', ...names]]) {
    spawnSync(apt[0], [...apt.slice(1), ...words], { stdio: ['ignore', 2, 2] });
  }
}
