import { describe, expect, test } from 'vitest';
import { groundFloorOf } from '../city/footprint.ts';
import { boundsOf, centreOf, totalArea } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { fixture, imported, leadsToExit, refused, roles } from './testing/imports.ts';
import { box, node, osm, placeXml, relation, tagsXml, way } from './testing/plans.ts';

const building = { building: 'yes' };
const middleOf = (points: Point[]) => centreOf(boundsOf(points));
const block = [
  way(1, box(0, 0, 30, 30)),
  way(2, box(10, 10, 20, 20)),
  relation(1, { 1: 'outer', 2: 'inner' }, building),
];

describe('footprints', () => {
  test('a multipolygon is joined from split and reversed ways, whatever their roles and order', async () => {
    const { summary, site } = await imported(
      osm(
        relation(7, { 1: 'outer', 2: '', 3: 'outer', 4: 'inner', 5: 'outer' }, { ...building, name: 'Hall' }),
        way(1, [
          [0, 0],
          [30, 0],
          [30, 30],
        ]),
        way(2, [
          [0, 0],
          [0, 30],
          [30, 30],
        ]),
        way(3, box(10, 10, 20, 20)),
        way(4, box(14, 14, 16, 16)),
        way(5, box(40, 0, 50, 10)),
      ),
    );
    expect(summary).toMatchObject({ buildings: 1, courtyards: 1 });
    expect(summary.footprintArea).toBeCloseTo(900 - 100 + 4 + 100, 0);
    expect(site.buildings[0]).toMatchObject({ id: 'relation-7', name: 'Hall', moreOutlines: [{}, {}] });
    expect(site.attribution).toEqual(['© OpenStreetMap contributors (ODbL)']);
  });

  test('courtyards that share a side become one', async () => {
    const ways = [way(1, box(0, 0, 30, 30)), way(2, box(5, 5, 15, 15)), way(3, box(15, 5, 25, 15))];
    const { site, summary } = await imported(
      osm(...ways, relation(1, { 1: 'outer', 2: 'inner', 3: 'inner' }, building)),
    );
    expect(site.buildings[0].holes).toHaveLength(1);
    expect(summary.footprintArea).toBeCloseTo(700, 0);
  });

  test('with old-style tags the outer way stands alone, with a warning', async () => {
    const { summary, codes } = await imported(
      osm(
        way(1, box(0, 0, 30, 30), building),
        way(2, box(10, 10, 20, 20)),
        relation(1, { 1: 'outer', 2: 'inner' }, {}),
      ),
    );
    expect(summary).toMatchObject({ buildings: 1, courtyards: 0 });
    expect(codes).toContain('import.oldMultipolygon');
  });

  test('what is incomplete is left out and named', async () => {
    const { summary, said } = await imported(
      osm(
        way(1, box(0, 0, 10, 10), building),
        `<way id="2"><nd ref="0_0"/><nd ref="404"/><nd ref="10_0"/><nd ref="0_0"/>${tagsXml(building)}</way>`,
        way(
          3,
          [
            [20, 0],
            [30, 0],
            [30, 10],
          ],
          building,
        ),
        way(4, box(40, 0, 50, 10), { building: 'no' }),
        relation(5, { 404: 'outer' }, building),
        relation(6, { 3: 'outer' }, building),
      ),
    );
    expect(summary.buildings).toBe(1);
    for (const words of [
      'missing nodes: way-2',
      'not closed: way-3',
      'members: relation-5',
      'open rings: relation-6',
    ]) {
      expect(said('import.skipped')).toContain(words);
    }
  });

  test('an edit saved by JOSM has new ways and deleted ones', async () => {
    const deleted = way(2, box(20, 0, 30, 10), building).replace('<way', '<way action="delete"');
    const { site } = await imported(osm(way(-1, box(0, 0, 10, 10), building), deleted));
    expect(site.buildings.map(({ id }) => id)).toEqual(['way--1']);
  });

  test('Overpass may write geometry inline, and repeat a way without its tags', async () => {
    const inline = (points: Point[]) => points.map((point) => `<nd ${placeXml(point)}/>`).join('');
    const { summary } = await imported(
      osm(
        `<way id="1">${inline(box(40, 0, 50, 10))}${tagsXml(building)}</way>`,
        `<way id="1">${inline(box(40, 0, 50, 10))}</way>`,
        `<relation id="1"><member type="way" ref="8" role="outer">${inline(box(0, 0, 30, 30))}</member>
         <member type="way" ref="9" role="inner">${inline(box(10, 10, 20, 20))}</member>
         ${tagsXml({ type: 'multipolygon', ...building })}</relation>`,
      ),
    );
    expect(summary.footprintArea).toBeCloseTo(900, 0);
  });

  test('an Overpass answer that timed out is refused', async () => {
    const partial = osm(...block, '<remark>runtime error: Query timed out</remark>');
    expect((await refused(partial)).code).toBe('import.cutShort');
  });

  test('layers are keys, or keys with a value', async () => {
    const map = osm(
      way(1, box(0, 0, 10, 10), building),
      way(2, box(20, 0, 30, 10), { building: 'shed' }),
      way(3, box(0, 20, 30, 40), { leisure: 'park', name: 'Old Park' }),
      way(4, box(40, 0, 50, 10), { barrier: 'fence' }),
    );
    expect((await imported(map)).added).toMatchObject({ buildings: 2, walls: 1 });
    const named = roles({
      building: 'footprint',
      'building=shed': 'obstacle',
      'leisure=park': 'crowd',
      barrier: 'wall',
    });
    const { added, project } = await imported(map, named);
    expect(added).toMatchObject({ buildings: 1, obstacles: 1, walls: 1, crowds: 1 });
    expect(project.scenarios[0].crowds[0]).toMatchObject({ id: 'old-park', count: 300 });
  });
});

describe('heights and what people walk under', () => {
  test('heights are read in every spelling, and nonsense falls back on the storeys', async () => {
    const { site, said } = await imported(fixture('heights.osm'));
    expect(site.buildings.map(({ height }) => height)).toEqual([12.5, 12.5, 12.497, 12.497, 12]);
    expect(said('import.badHeight')).toContain('way-5');
  });

  test.each(['-4', '0', '99999'])('a height of %s gives the default and a warning', async (height) => {
    const { site, codes } = await imported(osm(way(1, box(0, 0, 10, 10), { ...building, height })));
    expect(site.buildings[0].height).toBe(10);
    expect(codes).toContain('import.badHeight');
  });

  test.each(['0.0001', '5000'])('%s storeys give the default height', async (levels) => {
    const { site } = await imported(
      osm(way(1, box(0, 0, 10, 10), { ...building, 'building:levels': levels })),
    );
    expect(site.buildings[0].height).toBe(10);
  });

  test('people walk under a bridge and a canopy', async () => {
    const { site } = await imported(fixture('bridge-and-canopy.osm'));
    const [{ parts }, canopy] = site.buildings;
    expect(parts.map(({ height }) => height)).toEqual([20, 16, 30]);
    expect([...parts, canopy].map(({ outline }) => leadsToExit(site, middleOf(outline)))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test('a nave stays beside its tower', async () => {
    const [church] = (await imported(fixture('tower-only.osm'))).site.buildings;
    expect(church).toMatchObject({ height: 12, parts: [{ height: 40 }] });
    expect(totalArea(groundFloorOf(church))).toBeCloseTo(300, 0);
  });

  test('a dome on the roof leaves no hole in the ground floor', async () => {
    const dome = way(2, box(0, 0, 10, 10), { 'building:part': 'yes', min_height: '12', height: '20' });
    const { site } = await imported(osm(way(1, box(0, 0, 30, 10), { ...building, height: '12' }), dome));
    expect(totalArea(groundFloorOf(site.buildings[0]))).toBeCloseTo(300, 0);
  });

  test('a part without a building still blocks the way', async () => {
    const { added, codes } = await imported(
      osm(...block, way(3, box(40, 0, 50, 10), { 'building:part': 'yes' })),
    );
    expect(added).toMatchObject({ buildings: 1, obstacles: 1 });
    expect(codes).toContain('import.loosePart');
  });

  test('an underground hall counts, but people walk over it', async () => {
    const { site } = await imported(osm(way(1, box(0, 0, 30, 10), { ...building, location: 'underground' })));
    expect(leadsToExit(site, middleOf(site.buildings[0].outline))).toBe(true);
  });
});

describe('openings', () => {
  test('an archway lets people out of a courtyard, and takes nothing from the footprint', async () => {
    const { site, summary } = await imported(fixture('passage.osm'));
    expect(summary.footprintArea).toBeCloseTo(800, 0);
    expect(leadsToExit(site, middleOf(site.buildings[0].holes[0]))).toBe(true);
  });

  test.each<[Record<string, string>, boolean]>([
    [{ tunnel: 'building_passage', width: '0.7' }, true],
    [{ covered: 'yes' }, true],
    [{ tunnel: 'yes', layer: '-1' }, false],
    [{ tunnel: 'building_passage', level: '2' }, false],
    [{ covered: 'yes', indoor: 'yes' }, false],
  ])('a slanting footway with %o opens the courtyard: %s', async (tags, open) => {
    const { site } = await imported(
      osm(
        ...block,
        way(
          3,
          [
            [5, 0],
            [15, 10],
          ],
          { highway: 'footway', ...tags },
        ),
      ),
    );
    expect(leadsToExit(site, middleOf(site.buildings[0].holes[0]))).toBe(open);
  });

  test('entrances at street level go to their building', async () => {
    const doors = [
      node([15, 0], { entrance: 'main', width: '2.4' }),
      node([0, 15], { entrance: 'yes', level: '1' }),
      node([30, 15], { entrance: 'no' }),
      node([15, -5], { entrance: 'yes' }),
    ];
    expect((await imported(osm(...block, ...doors))).site.buildings[0].entrances).toMatchObject([
      { width: 2.4 },
    ]);
  });
});
