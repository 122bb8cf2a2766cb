import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { FusesPlugin } from '@electron-forge/plugin-fuses';
import { FuseV1Options } from '@electron/fuses';
import { beforeAll, expect, test } from 'vitest';
import installers from '../electron-builder.config.ts';
import config from '../forge.config.ts';
import { buildBundle, BUNDLE } from '../host/testing/jobs.ts';
import { author, main } from '../package.json';

beforeAll(buildBundle);

const ignored = config.packagerConfig!.ignore as (file: string) => boolean;

test('the app holds the bundles and no source', () => {
  const bundles = readdirSync(BUNDLE).filter((name) => /\.c?js$/.test(name));
  const shipped = ['', '/package.json', `/${main}`, '/dist', '/dist/node', '/dist/renderer/assets/main.js'];
  const leftOut = ['/node_modules', '/host', '/.git', '/dist/bench', '/dist/node-old', '/package-lock.json'];
  expect([...shipped, ...bundles.map((name) => `/dist/node/${name}`)].filter(ignored)).toEqual([]);
  expect(leftOut.filter(ignored)).toEqual(leftOut);
});

test('each system has its icon, and the window’s is shipped', () => {
  const icons = ['png', 'ico', 'icns'].map((type) => `${String(config.packagerConfig!.icon)}.${type}`);
  expect(icons.filter(existsSync)).toEqual(icons);
  expect(['/resources', '/resources/icon.png', '/resources/icon.icns'].map(ignored)).toEqual([
    false,
    false,
    true,
  ]);
});

test('the folder that is unpacked holds the job and thread bundles', () => {
  const { unpackDir, unpack } = config.packagerConfig!.asar as Record<string, string>;
  expect(readdirSync(unpackDir)).toEqual(expect.arrayContaining(['job-process.js', 'drill-thread.js']));
  expect(JSON.parse(readFileSync(unpack, 'utf8')).type).toBe('module');
});

test('the preload needs nothing that a sandbox lacks', () => {
  const code = readFileSync(path.join(BUNDLE, 'preload.cjs'), 'utf8');
  expect(code.match(/\b(require|import)\b ?\(?[^)\n]*/g)).toEqual(['require("electron"']);
});

test('the fuses keep the app from being used as Node or loaded from elsewhere', () => {
  const [{ fusesConfig }] = config.plugins as FusesPlugin[];
  expect(fusesConfig).toMatchObject({
    [FuseV1Options.RunAsNode]: false,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: false,
    [FuseV1Options.EnableNodeCliInspectArguments]: false,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: false,
    [FuseV1Options.OnlyLoadAppFromAsar]: true,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: true,
    [FuseV1Options.WasmTrapHandlers]: true,
  });
});

test('the installers look for the program and the icons where Forge leaves them', () => {
  const { executableName, appBundleId } = config.packagerConfig!;
  const { win, mac, linux, appId } = installers;
  expect([win!.executableName, linux!.executableName, appId]).toEqual([
    executableName,
    executableName,
    appBundleId,
  ]);
  expect([win, mac, linux].map((system) => existsSync(system!.icon!))).toEqual([true, true, true]);
  // The packager refuses to make a Windows program without one.
  expect(author).toMatch(/\w/);
});
