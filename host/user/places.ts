import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/** Where Muster keeps things for this user. Neither folder need exist. */
export interface Places {
  settings: string;
  projects: string;
}

function settingsFolder(home: string): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return path.join(APPDATA || path.join(home, 'AppData/Roaming'), 'Muster');
  if (process.platform === 'darwin') return path.join(home, 'Library/Application Support/Muster');
  return path.resolve(XDG_CONFIG_HOME || path.join(home, '.config'), 'Muster');
}

export function userPlaces(override = process.env.MUSTER_HOME): Places {
  if (override) return { settings: path.resolve(override), projects: path.resolve(override, 'projects') };
  const home = homedir();
  const documents = path.join(home, 'Documents');
  return {
    settings: settingsFolder(home),
    projects: path.join(existsSync(documents) ? documents : home, 'Muster'),
  };
}

/** At four bytes each, these fit the 255 bytes that file systems allow. */
const MAX_NAME_CHARACTERS = 60;

/** A folder name that every system accepts and that stays close to the project's name. */
export function folderName(projectName: string): string {
  const plain = projectName.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*\s]+/gu, ' ').replace(/^[. ]+/, '');
  const name = Array.from(plain)
    .slice(0, MAX_NAME_CHARACTERS)
    .join('')
    .replace(/[. ]+$/, '');
  const windowsDevice = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
  return windowsDevice.test(name) ? `_${name}` : name || 'Untitled';
}
