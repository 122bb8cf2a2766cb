import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { rectangle } from '../shared/geometry/shapes.ts';
import { CLI, runProgram } from './support/command-line.ts';
import { expect, test } from './support/test.ts';

const rules = 'builtin:old-town';

test('the studio exports what the command line does, and a selection as masses', async ({
  open,
  page,
  electronBinary,
}) => {
  test.skip(electronBinary !== null, 'The desktop saves through a native dialog.');
  const buildings = [
    { id: 'hall', outline: rectangle(5, 5, 25, 20), height: 12, rules },
    { id: 'inn', outline: rectangle(30, 5, 40, 15), height: 9, rules },
  ];
  const studio = await open({
    format: 1,
    name: 'Fair',
    site: { boundary: rectangle(0, 0, 60, 40), buildings },
  });
  async function download() {
    const downloading = page.waitForEvent('download');
    await studio.dialog.getByRole('button', { name: 'Export' }).click();
    const file = await downloading;
    await expect(studio.notices).toContainText(`Downloaded ${file.suggestedFilename()}`);
    await expect(studio.dialog).toBeHidden();
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }

  await studio.command('Export City');
  const whole = await download();
  await runProgram(process.execPath, [CLI, 'export', 'given', '--out', 'fair.glb'], { cwd: studio.home });
  expect(whole.name).toBe('Fair.glb');
  expect(whole.bytes.equals(await readFile(`${studio.home}/fair.glb`))).toBe(true);

  await studio.pick('inn');
  await studio.command('Export City');
  await studio.choose('Format', 'Wavefront OBJ', studio.dialog);
  await studio.choose('Include', 'Selection (1 item)', studio.dialog);
  await studio.choose('Detail', 'Masses', studio.dialog);
  const archive = unzipSync((await download()).bytes);
  expect(Object.keys(archive)).toEqual(['Fair.obj', 'Fair.mtl']);
  expect(strFromU8(archive['Fair.obj']).match(/^o .*/gm)).toEqual(['o inn']);
  expect(strFromU8(archive['Fair.obj']).match(/^f /gm)).toHaveLength(12);
});
