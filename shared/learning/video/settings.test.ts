import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSettings, settingsText } from './settings.ts';

const FIRST = readFileSync(new URL('fixtures/settings-1.json', import.meta.url), 'utf8');

test.each(['utf8', 'utf16le'] as const)(
  'settings of format 1 are read and written back, from %s',
  (encoding) => {
    const read = readSettings(Buffer.from(`\uFEFF${FIRST}`, encoding), 'gate.json');
    expect(read.ok && JSON.parse(settingsText(read.value))).toEqual(JSON.parse(FIRST));
  },
);

test.each([
  [FIRST.slice(0, 90), 'is not JSON'],
  ['null', 'does not hold tracking settings'],
  [FIRST.replace('"format": 1', '"format": 2'), 'newer Muster'],
  [FIRST.replace('cameraHeight', 'cameraheight'), 'cameraheight'],
])('bad settings are refused with their cause (%#)', (text, cause) => {
  expect(readSettings(Buffer.from(text), 'gate.json').problems[0].message).toContain(cause);
});
