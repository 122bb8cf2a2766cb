import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { readWork, writeProject } from '../projects/folder.ts';
import { sandbox, valueOf, yard } from '../testing/sandbox.ts';
import { Autosaves } from './autosaves.ts';
import { DOCUMENT, filesOfGeneration } from './testing/generations.ts';

const asText = (files: Iterable<[string, Uint8Array]>) =>
  Object.fromEntries(Array.from(files, ([path, bytes]) => [path, Buffer.from(bytes).toString()]));
const textOf = (entries) => asText(entries.map(({ path, bytes }) => [path, bytes]));

test('killed a hundred times while it saves, the host leaves one whole version, and no older than it promised', async () => {
  const { at, places } = sandbox();
  await build({
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: true },
    build: {
      ssr: fileURLToPath(new URL('testing/doomed-host.ts', import.meta.url)),
      outDir: at('bundle'),
      target: 'node20',
      rolldownOptions: { output: { entryFileNames: 'host.mjs' } },
    },
  });
  const files = { added: filesOfGeneration(0), changed: [], removed: [] };
  valueOf(await writeProject(at('yard'), yard('0'), { replace: false, files }));

  const promised = { opened: 0, saved: 0, autosaved: 0 };
  const found = { drafts: 0, pending: 0 };
  for (let kill = 0; kill < 100; kill++) {
    // It dies at each of its first 50 changes to the disk twice over, in an order that mixes them.
    const step = 1 + ((kill * 17) % 50);
    const host = spawnSync(
      process.execPath,
      [at('bundle/host.mjs'), at('yard'), places.settings, `${step}`],
      {
        encoding: 'utf8',
        // Some variables, such as those that name certificates, slow every start of Node.
        env: {},
      },
    );
    expect(host.stderr).toBe('');
    for (const [, deed, generation] of host.stdout.matchAll(/(\w+) (\d+)/g))
      promised[deed] = Number(generation);

    // A copy is read, so that the next host has the wreck to deal with, and may be killed at that too.
    rmSync(at('copy'), { recursive: true, force: true });
    cpSync(at('yard'), at('copy'), { recursive: true });
    const names = readdirSync(at('copy'));
    found.pending += Number(names.includes('.saving'));
    found.drafts += Number(names.some((name) => name.startsWith('.saving-')));

    const work = valueOf(await readWork(at('copy')));
    const generation = Number(work.project.name);
    expect(generation).toBeGreaterThanOrEqual(promised.saved);
    expect(asText(work.files)).toEqual(textOf(filesOfGeneration(generation)));

    if (promised.autosaved === 0) continue;
    const autosave = valueOf(await new Autosaves(places.settings).read(DOCUMENT));
    const autosaved = Number(autosave.project.name);
    expect(autosaved).toBeGreaterThanOrEqual(promised.autosaved);
    expect(textOf(autosave.files)).toEqual(textOf(filesOfGeneration(autosaved)));
  }
  expect(Math.min(found.drafts, found.pending, promised.saved)).toBeGreaterThan(10);

  valueOf(await writeProject(at('yard'), yard(), { replace: true }));
  expect(readdirSync(at('yard')).sort()).toEqual(['project.json', 'rules', 'scripts']);
});
