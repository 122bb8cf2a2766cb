import { expect, test } from 'vitest';
import { ENGINE_VERSION } from '../drill/result.ts';
import { hall, yard } from '../drill/testing/projects.ts';
import { rectangle } from '../geometry/shapes.ts';
import { completeProject } from '../project/project.ts';
import { filesInUse, fingerprintOf, isFreshFor } from './inputs.ts';

const bytes = (text) => new TextEncoder().encode(text);

const work = () => ({
  project: completeProject({
    format: 1,
    site: yard({
      buildings: [
        hall({ rules: 'rules/hall.xml', tags: { name: 'Hall' } }),
        hall({ id: 'shed', tags: { use: 'shed' } }),
      ],
    }),
    layers: ['mud', 'ice'].map((id) => ({ id, file: `layers/${id}.png` })),
    scenarios: [
      {
        id: 'base',
        layers: ['mud'],
        crowds: [
          { id: 'all', count: 5, area: rectangle(15, 0, 20, 9), mix: [{ profile: 'slow', share: 1 }] },
        ],
      },
      { id: 'other' },
    ],
    profiles: ['slow', 'fast'].map((id) => ({ id, speed: 1 })),
  }),
  files: new Map(
    ['rules/hall.xml', 'rules/spare.xml', 'layers/mud.png', 'layers/ice.png'].map((path) => [
      path,
      bytes('<Rules/>'),
    ]),
  ),
});

function fingerprintAfter(change) {
  const changed = work();
  change(changed.project, changed.files);
  return fingerprintOf(changed, changed.project.scenarios[0]);
}

const original = fingerprintAfter(() => {});
const road = { id: 'road', kind: 'road', line: rectangle(0, 0, 9, 9).slice(2), width: 6 };

test.each([
  ['a millimetre of wall', ({ site }) => (site.buildings[0].outline[0][0] += 0.001)],
  ['the seed', ({ scenarios }) => scenarios[0].seed++],
  ['a profile in use', ({ profiles }) => (profiles[0].speed = 0.5)],
  ['a tag that rules could read', ({ site }) => (site.buildings[0].tags.name = 'Barn')],
  ['a rule file', (_, files) => files.set('rules/hall.xml', bytes('<Rules> </Rules>'))],
  ['a painted layer', (_, files) => files.set('layers/mud.png', bytes('other'))],
  ['a file that has gone', (_, files) => files.delete('layers/mud.png')],
  ['a field of a later release', (project) => (project.weather = 'rain')],
])('%s is an input', (_, change) => expect(fingerprintAfter(change)).not.toBe(original));

test.each([
  ['a name', (project) => (project.name = project.site.exits[0].name = project.scenarios[0].name = 'New')],
  ['another scenario', ({ scenarios }) => scenarios[1].seed++],
  ['a profile that nobody has', ({ profiles }) => (profiles[1].speed = 2)],
  ['a tag without rules', ({ site }) => (site.buildings[1].tags.use = 'barn')],
  ['a spare rule file', (_, files) => files.delete('rules/spare.xml')],
  ['a layer that does not act', (_, files) => files.set('layers/ice.png', bytes('other'))],
  ['how a layer is shown', ({ layers }) => Object.assign(layers[0], { visible: false, opacity: 0.2 })],
  ['a road, without daily life', ({ site }) => site.roads.push(road)],
  [
    'the order of fields',
    (project) => (project.site = Object.fromEntries(Object.entries(project.site).reverse())),
  ],
])('%s is not', (_, change) => expect(fingerprintAfter(change)).toBe(original));

test('roads are an input of daily life', () => {
  const withRoads = (roads) =>
    fingerprintAfter(({ site, scenarios }) => ([site.roads, scenarios[0].dailyLife] = [roads, { count: 5 }]));
  expect(withRoads([road])).not.toBe(withRoads([]));
});

test('a recording takes the files that its project names', () => {
  expect([...filesInUse(work()).keys()]).toEqual(['rules/hall.xml', 'layers/mud.png', 'layers/ice.png']);
});

test('only the whole of the very same run is fresh', () => {
  const recording = {
    scenario: 'base',
    fingerprint: original,
    engineVersion: ENGINE_VERSION,
    options: {},
    result: {},
  };
  const isFresh = (differences, options = {}) =>
    isFreshFor({ ...recording, ...differences }, work(), options);
  expect([
    isFresh({}),
    isFresh({}, { scenario: 'base', seed: 1 }),
    isFresh({ options: { people: 9 } }, { people: 9 }),
  ]).toEqual([true, true, true]);
  for (const differences of [
    { result: null },
    { engineVersion: ENGINE_VERSION + 1 },
    { fingerprint: '0' },
    { options: { until: 5 } },
  ])
    expect(isFresh(differences)).toBe(false);
  expect([isFresh({}, { seed: 2 }), isFresh({}, { scenario: 'other' })]).toEqual([false, false]);
});
