import { expect, test } from 'vitest';
import { openStudio } from './shell-choice.js';

const DESKTOP = {
  platform: 'linux',
  env: { DISPLAY: ':0' } as Record<string, string>,
  binary: null as string | null,
  downloadFailure: null as string | null,
  exit: { status: 0, seconds: 60 },
};

async function opening(differences: Partial<typeof DESKTOP>) {
  const computer = { ...DESKTOP, ...differences };
  const [done, said]: string[][] = [[], []];
  const status = await openStudio({
    ...computer,
    findElectron: () => computer.binary,
    downloadElectron() {
      done.push('download');
      if (!computer.downloadFailure) computer.binary = 'fetched';
      return computer.downloadFailure;
    },
    runElectron: async (binary) => (done.push(binary), computer.exit),
    runCommand: async (args) => void done.push(args.join(' ')),
    say: (text) => said.push(text),
  });
  return { status, done, said: said.join('\n') };
}

test.each<Partial<typeof DESKTOP>>([
  { env: {} },
  { env: {}, binary: 'electron' },
  { platform: 'darwin', env: { SSH_CONNECTION: 'yes' } },
])('with no display, the address is printed and nothing is downloaded (%j)', async (computer) => {
  expect(await opening(computer)).toMatchObject({
    done: ['serve'],
    said: expect.stringContaining('no display'),
  });
});

test.each<Partial<typeof DESKTOP>>([{}, { env: { WAYLAND_DISPLAY: 'w' } }, { platform: 'win32', env: {} }])(
  'an Electron that is here is used (%j)',
  async (computer) => {
    expect(await opening({ ...computer, binary: 'electron' })).toMatchObject({
      status: 0,
      done: ['electron'],
    });
  },
);

test('a missing Electron is downloaded first', async () => {
  expect((await opening({})).done).toEqual(['download', 'fetched']);
});

test('when the download fails, the browser opens and the reason is given', async () => {
  expect(await opening({ downloadFailure: 'offline' })).toMatchObject({
    done: ['download', 'serve --open'],
    said: expect.stringContaining('could not be downloaded (offline), so the studio opens in your browser'),
  });
});

test('an Electron that cannot start gives way to the browser, but one that fails later does not', async () => {
  const failingAfter = (seconds: number) => opening({ binary: 'electron', exit: { status: 5, seconds } });
  expect((await failingAfter(1)).done).toEqual(['electron', 'serve --open']);
  expect(await failingAfter(600)).toMatchObject({ status: 5, done: ['electron'] });
});
