#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const command = new URL('../dist/node/cli.js', import.meta.url);

// A package comes built. A checkout is built by `npm ci`, unless that was told to skip scripts.
if (!existsSync(command)) {
  const { spawnSync } = await import('node:child_process');
  const build = fileURLToPath(new URL('../scripts/build.js', import.meta.url));
  if (spawnSync(process.execPath, [build], { stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
}

await import(command.href);
