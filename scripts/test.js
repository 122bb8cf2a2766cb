// `npm test` runs every step, even after one has failed; `npm test -- lint unit` runs just those.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildStale } from './lib/bundles.js';
import { ensureChromium } from './lib/chromium.js';
import { ensureFfmpeg } from './lib/ffmpeg.js';
import { ensureInstalled } from './lib/install.js';
import { runScript, runTool, say } from './lib/processes.js';
import { startProviding } from './lib/provide.js';
import { ensureRedis } from './lib/redis.js';
import { closingLine, playwrightTally, vitestTally } from './lib/tally.js';

/** @typedef {import('./lib/tally.js').Tally} Tally */
/** @typedef {{ ok: boolean, tests?: Tally }} StepResult */

/**
 * @template Report
 * @param {(reportFile: string) => boolean} run
 * @param {(report: Report) => Tally} count
 * @returns {StepResult}
 */
function counted(run, count) {
  const folder = mkdtempSync(join(tmpdir(), 'muster-report-'));
  const file = join(folder, 'report.json');
  try {
    const ok = run(file);
    return existsSync(file) ? { ok, tests: count(JSON.parse(readFileSync(file, 'utf8'))) } : { ok: false };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** @type {Record<string, () => StepResult | Promise<StepResult>>} */
const STEPS = {
  format: () => ({ ok: runTool('prettier', ['prettier', '--check', '.']) }),
  lint: () => ({ ok: runTool('oxlint', ['oxlint', '--type-aware', '--deny-warnings']) }),
  types: () => ({
    ok: ['.', 'renderer', 'shared/kernels/assembly']
      .map((project) => runTool('typescript', ['tsc', '-p', project]))
      .every(Boolean),
  }),
  build: () => buildStale(['node', 'renderer', 'bench']).then(() => ({ ok: true })),
  unit() {
    ensureRedis();
    ensureFfmpeg();
    return counted(
      (file) =>
        runTool('vitest', ['vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile=${file}`]),
      vitestTally,
    );
  },
  async browser() {
    await buildStale(['node', 'renderer']);
    ensureFfmpeg();
    const MUSTER_CHROMIUM = await ensureChromium();
    const words = ['playwright', 'test', '--reporter=list,json'];
    return counted(
      (file) => runTool('@playwright/test', words, { MUSTER_CHROMIUM, PLAYWRIGHT_JSON_OUTPUT_FILE: file }),
      playwrightTally,
    );
  },
};

await runScript(async () => {
  const known = Object.keys(STEPS);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  if (!names.every((name) => known.includes(name))) throw new Error(`The steps are ${known.join(', ')}.`);
  const provided = startProviding(names);
  ensureInstalled();

  /** @type {StepResult[]} */
  const results = [];
  for (const name of names) {
    say(`\n== ${name} ==`);
    if (name === 'unit' || name === 'browser') await provided();
    /** @type {StepResult} */
    let result = { ok: false };
    await runScript(async () => void (result = await STEPS[name]()));
    results.push(result);
  }
  const failed = names.filter((_, i) => !results[i].ok);
  if (failed.length > 0) say(`\nFailed steps: ${failed.join(', ')}.`);
  console.log(`\n${closingLine(results)}`);
  process.exitCode = failed.length > 0 ? 1 : 0;
});
