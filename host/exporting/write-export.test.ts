import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exported, street } from '../../shared/exporting/testing/exports.ts';
import { sandbox, valueOf } from '../testing/sandbox.ts';
import { writeExport } from './write-export.ts';

test('an archive holds the files that a folder would', async () => {
  const { at } = sandbox();
  valueOf(await writeExport(street(), { format: 'obj' }, at('city.zip'), { onProgress() {} }));
  expect(readdirSync(at())).toEqual(['city.zip']);
  const archive = unzipSync(readFileSync(at('city.zip')));
  const { files } = await exported(street(), { format: 'obj' });
  expect(Object.keys(archive)).toEqual([...files.keys()]);
  expect([...files].filter(([name, bytes]) => !bytes.equals(archive[name])).map(([name]) => name)).toEqual(
    [],
  );
});
