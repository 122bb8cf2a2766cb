import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtinText } from '../../shared/city/grammar/builtin.ts';
import { City } from '../../shared/city/model/city.ts';
import { triangleCountOf } from '../../shared/city/model/flatten.ts';
import { importPlan } from '../../shared/importing/import-plan.ts';
import { quantile } from '../../shared/maths/numbers.ts';
import { hasErrors } from '../../shared/problems/problem.ts';
import { NO_FILES } from '../../shared/project/files.ts';
import type { Site } from '../../shared/project/site.ts';
import { lacks, publicData } from '../support/public-data.ts';

const TARGET = { previewMs: 50, romeSeconds: 3 };
const ROME = 'rome-esquilino.osm';
const PLANS = publicData('plans');

function deriveAll(
  site: Site,
): Record<'buildings' | 'failed' | 'roofs left flat' | 'triangles' | 's' | 's of CPU', number> {
  const [started, cpu] = [performance.now(), process.cpuUsage()];
  const city = new City(site, NO_FILES);
  let [failed, flat, triangles] = [0, 0, 0];
  for (const building of site.buildings) {
    const model = city.derive(building);
    if (!model.ruled || hasErrors(model.problems)) failed++;
    if (model.problems.some(({ code }) => code === 'roof.fellBack')) flat++;
    triangles += triangleCountOf(model);
  }
  const seconds = (ms: number): number => Number((ms / 1000).toFixed(2));
  const times = {
    s: seconds(performance.now() - started),
    's of CPU': seconds(process.cpuUsage(cpu).user / 1000),
  };
  return { buildings: site.buildings.length, failed, 'roofs left flat': flat, triangles, ...times };
}

/** Milliseconds after an edit: to read the rules anew and derive one building with its tree. */
function previewTimes(site: Site): number[] {
  const path = 'rules/edited.xml';
  return site.buildings
    .filter((_, i) => i % 10 === 0)
    .map((building) => {
      const files = new Map([[path, new TextEncoder().encode(builtinText(building.rules ?? ''))]]);
      const edited = { ...building, rules: path };
      const started = performance.now();
      const city = new City(site, files);
      city.derive(edited);
      city.explain(edited);
      return performance.now() - started;
    });
}

/** Derives every public plan in full, Rome first. Returns whether the targets are met. */
export async function deriveRules(): Promise<boolean> {
  if (lacks('plans')) return true;
  const names = new Set([ROME, ...readdirSync(PLANS).filter((name) => /\.(osm|geojson|dxf)$/.test(name))]);
  const rows: Record<string, ReturnType<typeof deriveAll>> = {};
  let previews: number[] = [];
  for (const name of names) {
    const plan = await importPlan({ name, bytes: readFileSync(join(PLANS, name)) }, {}, null);
    const site = plan.ok ? plan.value.project.site : undefined;
    if (!site?.buildings.length) continue;
    rows[name] = deriveAll(site);
    if (name === ROME) previews = previewTimes(site);
  }
  const [median, slow] = [0.5, 0.95].map((share) => quantile(previews, share));
  const met =
    slow < TARGET.previewMs &&
    rows[ROME].s < TARGET.romeSeconds &&
    Object.values(rows).every(({ failed }) => failed === 0);
  console.log('\nDeriving every building in full detail');
  console.table(rows);
  console.log(
    `One of Rome's buildings previews in ${median.toFixed(1)} ms, and 95 % within ${slow.toFixed(1)} ms.`,
  );
  console.log(
    `The targets of ${TARGET.previewMs} ms, ${TARGET.romeSeconds} s for Rome and no failure are ${met ? 'met' : 'missed'}.`,
  );
  return met;
}
