import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { beforeAll, expect, test } from 'vitest';
import { fenceWithDoor, hall, projectOf, yard } from '../../shared/drill/testing/projects.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { importPlan } from '../../shared/importing/import-plan.ts';
import { writePng } from '../../shared/paint/png/write.ts';
import { buildRaster, WHITE } from '../../shared/paint/raster.ts';
import { completeProject } from '../../shared/project/project.ts';
import { valueOf } from '../../shared/project/testing/samples.ts';
import type { Report } from '../../shared/report/report.ts';
import { conductStudy } from '../../shared/study/conduct.ts';
import { compareWithRerun } from './compare.ts';
import { readEnclosure, reportFile } from './enclosure.ts';
import { prepareReport, withStudy } from './prepare.ts';

const HOSTILE = `</script></title></template></body><!--<img src=x onerror="alert('$&')"> data-figure="mean">1<`;

const reportOn = async (project, files = new Map(), options = {}): Promise<Report> =>
  valueOf(
    await prepareReport(
      { work: { project, files }, options, rate: 82, recording: null, scratch: tmpdir() },
      () => {},
    ),
  );

const crowd = { id: 'visitors', count: 30, area: rectangle(2, 7, 12, 9.5) };
const codesOf = ({ problems }) => problems.map(({ code }) => code);

let report: Report;
let html: string;
beforeAll(async () => {
  const { walls, gates } = fenceWithDoor(1.5);
  const name = HOSTILE;
  const paint = buildRaster('scalar', { width: 4, height: 4 }, (set) => set(1, 1, WHITE));
  const project = completeProject({
    format: 1,
    name,
    site: yard({
      walls,
      gates: [{ ...gates[0], name }],
      exits: [{ id: '__proto__', name, area: rectangle(29, 0, 30, 10) }],
      buildings: [hall({ name, occupants: 11 })],
      measuringAreas: [{ id: 'constructor', name, area: rectangle(13, 4, 15, 6) }],
      attribution: [name],
    }),
    layers: [{ id: 'mud', name, file: 'layers/mud.png', origin: [20, 0] }],
    scenarios: [{ id: 'base', name, crowds: [{ ...crowd, name }] }],
  });
  report = await reportOn(project, new Map([['layers/mud.png', writePng(paint)]]));
  html = reportFile(report);
}, 60_000);

const checked = (page: string) => compareWithRerun('r.html', valueOf(readEnclosure('r.html', page)), report);

test('users’ text stays text, and the page needs no script and no other file', () => {
  expect(html).toContain('&#60;/script&#62;');
  expect(html).not.toMatch(/<\/?script|<!--|<img|undefined|NaN|\[object/);
  for (const end of ['</title>', '</template>', '</body>']) expect(html.split(end)).toHaveLength(2);
  expect(html).not.toMatch(/ (href|src)="(?!#|data:image\/png)|url\(|@import/);
});

test('it counts each group, and sets the hand calculation beside a run that has no spread', () => {
  expect(report.groups).toEqual([
    { id: 'visitors', count: 30 },
    { id: 'hall', count: 11 },
  ]);
  expect(html).toContain('41 people ÷ (1.50 m × 82 per m and min) = <b>20.0\u00a0s</b>');
  expect(html).toContain('One run has no spread');
});

test('it is reproduced from what it encloses, also after its line ends were changed', async () => {
  const enclosure = valueOf(readEnclosure('r.html', html.replaceAll('\n', '\r\n')));
  const rerun = await reportOn(enclosure.work.project, enclosure.work.files, enclosure.options);
  expect(compareWithRerun('r.html', enclosure, rerun)).toEqual({ differences: [], problems: [] });
}, 60_000);

test('an edited headline figure is named, and any other edit of the text is noticed', () => {
  const faster = checked(html.replace(/(data-figure="clearance">)[^<]*/, '$11.0 s'));
  expect(codesOf(faster)).toEqual(['report.edited', 'report.differs']);
  expect(faster.differences).toMatchObject([{ figure: 'printed.clearance', reported: '1.0 s' }]);
  expect(codesOf(checked(html.replace('There are no forces.', '')))).toEqual(['report.edited']);
  expect(codesOf(checked(html.replaceAll('data-figure', 'data-other')))).toEqual(['report.edited']);
});

test('figures that do not follow from the inputs, and another engine, are told', () => {
  const forged = checked(
    reportFile({ ...report, result: { ...report.result, clearanceSeconds: 1, engineVersion: 0 } }),
  );
  expect(codesOf(forged)).toEqual(['report.otherEngine', 'report.differs']);
  expect(forged.differences.map(({ figure }) => figure)).toContain('run.clearanceSeconds');
});

test('a foreign, damaged or newer file is refused as what it is', () => {
  const start = html.indexOf('<template');
  const refusal = (page: string) => codesOf(readEnclosure('r.html', page));
  expect(refusal('<html></html>')).toEqual(['report.notReport']);
  expect(refusal(html.slice(0, start))).toEqual(['report.damaged']);
  expect(refusal(html.slice(0, start + 300))).toEqual(['report.damaged']);
  expect(refusal(`${html.slice(0, start + 300)}AAAA${html.slice(start + 304)}`)).toEqual(['report.damaged']);
  expect(refusal(html.replace('data-version="1"', 'data-version="2"'))).toEqual(['report.tooNew']);
});

test('a run of a study that did not clear heads the report, and there is no mean', async () => {
  const plan = { scenario: 'base', seed: 1, runs: 3, confidence: 0.95 };
  const study = await conductStudy(report.work.project, plan, async (trials) => ({
    ok: true,
    problems: [],
    value: trials.map(({ seed }) => ({
      run: {
        seed,
        placed: 41,
        ...(seed === 2
          ? { status: 'timeLimit', clearanceSeconds: null, left: 7 }
          : { status: 'cleared', clearanceSeconds: 30, left: 0 }),
      },
      warnings: [],
    })),
  }));
  const page = reportFile(withStudy(report, valueOf(study), []));
  expect(page).toMatch(/verdict bad.*>1<\/span> of 3 runs did not clear.*Up to 7 people/);
  expect(page).toContain('data-figure="mean">none<');
});

test('with people trapped there is no time, by simulation or by hand', async () => {
  const sealed = await reportOn(
    projectOf(yard(fenceWithDoor(2)), { crowds: [crowd], events: [{ at: 0, close: 'door' }] }),
  );
  expect(sealed.hand.known).toBe(false);
  expect(reportFile(sealed)).toMatch(/The site did not clear.*30 people could not reach an open exit/);
}, 60_000);

test('the first page tells what is closed, which exits an import assumed, and that nobody has a delay', async () => {
  const firstPage = (page: string) => page.slice(0, page.indexOf('<nav'));
  const wkt = new TextEncoder().encode('POLYGON ((0 0, 30 0, 30 10, 0 10, 0 0))');
  const { project } = valueOf(await importPlan({ name: 'yard.wkt', bytes: wkt }, {}, null));
  const [reshaped, shut, ...others] = project.site.exits;
  reshaped.area = rectangle(14, 4, 16, 6);
  project.scenarios[0].events = [{ at: 2, close: shut.id }];
  const imported = await reportOn(project);
  const page = reportFile(imported);
  expect(firstPage(page)).toContain(`“${shut.id}” is closed from 2.0\u00a0s.`);
  expect(firstPage(page)).toContain(`open at ${others.length + 1} of ${others.length + 2} exits`);
  expect(firstPage(page)).toContain('Nobody has a delay');
  expect(page).toContain('>E2 closes<');
  expect(page).toContain('<dd>yard.wkt</dd>');

  imported.scenario.crowds[0].delay = 5;
  expect(firstPage(reportFile(imported))).not.toContain('Nobody has a delay');
  expect(firstPage(html)).not.toMatch(/is closed|imported plan/);
}, 60_000);

test('a report of the first version is still read', () => {
  const old = readFileSync(new URL('fixtures/version-1.html', import.meta.url), 'utf8');
  expect(valueOf(readEnclosure('old.html', old))).toMatchObject({
    sealed: true,
    rate: 82,
    plan: { runs: 2 },
  });
});
