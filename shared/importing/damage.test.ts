import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST } from '../formats/plan/limits.ts';
import { rectangle } from '../geometry/shapes.ts';
import { validateProject } from '../project/parse.ts';
import { importPlan } from './import-plan.ts';
import { binaryDxf, courtyardPbf } from './testing/binary.ts';
import { fileOf, fixture, refused } from './testing/imports.ts';
import { block, box, drawing, insert, node, osm, way } from './testing/plans.ts';
import { SAMPLER } from './testing/sampler.ts';
import type { PlanFile } from './types.ts';

const everyKind = drawing(
  SAMPLER.map((_, i) =>
    insert('BUILDING', `B${i}`, 10, 50 * (i % 4), 20, 50 * (i >> 2), 41, 1, 70, 1, 44, 5),
  ),
  { blocks: SAMPLER.map(([, entities], i) => block(`B${i}`, entities)) },
);
const rings = [rectangle(0, 0, 30, 30), rectangle(10, 10, 20, 20)] as const;
const streets = osm(
  way(1, box(0, 0, 40, 40), { barrier: 'fence', width: '0.1' }),
  way(2, box(10, 10, 30, 20), { natural: 'water' }),
  way(
    3,
    [
      [20, -5],
      [20, 30],
    ],
    { highway: 'steps', bridge: 'yes', step_count: '12' },
  ),
  way(
    4,
    [
      [-20, 45],
      [60, 45],
    ],
    { natural: 'coastline' },
  ),
  node([0, 0], { barrier: 'gate', width: '2' }),
);

const FILES: [string, PlanFile][] = [
  ['text DXF', fileOf('a.dxf', everyKind.join('\n'))],
  ['binary DXF', binaryDxf(everyKind, 'R2018')],
  ['PBF', courtyardPbf([...rings])],
  ['uncompressed PBF', courtyardPbf([...rings], { compressed: false })],
  ['a map of streets', streets],
  ...[
    'loose-lines.dxf',
    'round-ends.dxf',
    'passage.osm',
    'bridge-and-canopy.osm',
    'mercator-north.geojson',
    'yard.wkt',
    'walk.gpx',
  ].map((name): [string, PlanFile] => [name, fixture(name)]),
];

const WORDS = [
  '',
  '0',
  '-',
  '9',
  '.',
  '99999999',
  'e300',
  '\n',
  '"',
  '<',
  '[',
  '(',
  ',',
  'null',
  '\n0\nSEQEND\n',
];
const junk = fc.oneof(
  fc.constantFrom(...WORDS).map((word) => new TextEncoder().encode(word)),
  fc.uint8Array({ minLength: 1, maxLength: 2 }),
);

test.each(FILES)(
  '%s gives a valid project or a clear error, however it is damaged',
  async (_, { name, bytes }) => {
    // Overwriting keeps a binary file in step, so that the damage reaches its values.
    const cut = fc.oneof(fc.nat(3), fc.constant('as many as are put' as const));
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length)), cut, junk), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(edits, async (changes) => {
      const damaged = changes.reduce(
        (now, [at, count, put]) =>
          Buffer.concat([
            now.subarray(0, at),
            put,
            now.subarray(at + (typeof count === 'number' ? count : put.length)),
          ]),
        bytes,
      );
      const outcome = await importPlan(fileOf(name, damaged), {}, null);
      const [first] = outcome.problems;
      const sound = outcome.ok
        ? validateProject(outcome.value.project).ok
        : first.severity === 'error' && first.remedy !== '';
      expect(sound).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
  },
);

test('a file past the limit of size is refused unread', async () => {
  expect((await refused(fileOf('a.dxf', new Uint8Array(MOST.bytes + 1)))).code).toBe('import.tooLarge');
});
