// Autosaves and saves one generation after another, and is killed at the given change to the disk.
import fs, { readFileSync, writeSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { finishPendingSave } from '../../projects/pending-save.ts';
import { saveTogether } from '../../projects/save-together.ts';
import { Autosaves } from '../autosaves.ts';
import { DOCUMENT, filesOfGeneration } from './generations.ts';

const [folder, settings, fatalStep] = process.argv.slice(2);

let steps = 0;
const isFatal = () => ++steps === Number(fatalStep);
const die = () => process.kill(process.pid, 'SIGKILL');

const { open } = fs.promises;
for (const name of ['mkdir', 'rename', 'link', 'rm', 'rmdir']) {
  const real = fs.promises[name];
  fs.promises[name] = (...given) => (isFatal() ? die() : real(...given));
}
fs.promises.open = async (...given) => {
  const handle = await open(...given);
  const writeFile = handle.writeFile.bind(handle);
  handle.writeFile = (data) =>
    isFatal() ? writeFile(data.slice(0, data.length / 2)).then(die) : writeFile(data);
  // The system keeps what a killed process wrote, and waiting for the disk would only slow the test.
  handle.sync = () => Promise.resolve();
  return handle;
};
syncBuiltinESMExports();

function announce(deed: string, generation: number, outcome) {
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  writeSync(1, `${deed} ${generation}\n`);
}

announce('opened', 0, await finishPendingSave(folder));
const first = JSON.parse(readFileSync(join(folder, 'project.json'), 'utf8'));
for (let generation = Number(first.name) + 1; ; generation++) {
  const project = { ...first, name: String(generation) };
  const files = filesOfGeneration(generation);
  const work = { document: DOCUMENT, folder, stamps: [], project, files, pictures: [] };
  const paths = files.map(({ path }) => path);
  announce('autosaved', generation, await new Autosaves(settings).write(work, paths));
  const changes = {
    changed: files.slice(0, 3),
    added: files.slice(3),
    removed: [`rules/only-${generation - 1}.xml`],
  };
  announce(
    'saved',
    generation,
    await saveTogether(folder, JSON.stringify(project), { replace: true, files: changes }),
  );
}
