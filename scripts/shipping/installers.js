import { build } from 'electron-builder';
import { ROOT } from '../lib/processes.js';

/** @type {Record<string, string>} */
const FLAGS = { linux: 'linux', win32: 'win', darwin: 'mac' };

/**
 * Wraps an app in its system's installers. electron-builder downloads the tools for that.
 * @param {import('./app.js').App} app
 * @param {string} output A folder.
 * @param {import('electron-builder').CliOptions} [options]
 * @returns {Promise<string[]>} Their files.
 */
export const makeInstallers = ({ platform, arch, root }, output, options) =>
  build({
    projectDir: ROOT,
    config: { extends: './electron-builder.config.ts', directories: { output } },
    prepackaged: root,
    publish: 'never',
    [FLAGS[platform]]: [],
    [arch]: true,
    ...options,
  });
