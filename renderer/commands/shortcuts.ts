import type { StudioState } from '../store/state.ts';
import type { Command } from './command.ts';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Browsers act on these before the page hears of them. */
const RESERVED_BY_BROWSERS = /^CmdOrCtrl\+(Shift\+)?[NTWQ]$/;

export const shortcutsIn = (shell: StudioState['shell'], { shortcuts = [] }: Command): string[] =>
  shortcuts.filter((shortcut) => shell === 'desktop' || !RESERVED_BY_BROWSERS.test(shortcut));

function keyName({ key, code }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (key.length > 1 && key !== 'Dead') return key;
  if (/^[a-z\d.]$/i.test(key)) return key.toUpperCase();
  // Option on a Mac, French digits and other alphabets give other characters, so go by the key's place.
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key;
}

/** The press as an Electron accelerator, such as `CmdOrCtrl+Shift+Z`. */
export function acceleratorOf(press: KeyPress, isMac: boolean): string {
  const [command, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  return [
    other && 'Super',
    command && 'CmdOrCtrl',
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
    keyName(press),
  ]
    .filter(Boolean)
    .join('+');
}

const MAC_SIGNS = new Map([
  ['CmdOrCtrl', '⌘'],
  ['Alt', '⌥'],
  ['Shift', '⇧'],
  ['Enter', '↩'],
  ['Delete', '⌫'],
]);

/** An accelerator as people read it. */
export function describeShortcut(shortcut: string, isMac: boolean): string {
  const keys = shortcut.replace('Escape', 'Esc').split('+');
  return isMac
    ? keys.map((key) => MAC_SIGNS.get(key) ?? key).join('')
    : keys.join('+').replace('CmdOrCtrl', 'Ctrl');
}

export const onMac = (): boolean => /Mac|iPad/.test(navigator.userAgent);
