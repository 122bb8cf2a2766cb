import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { localGrid } from '../../importing/placement/ground-scale.ts';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { levelAt, siteWith } from '../testing/rasters.ts';
import { flowMap, type FlowMap } from './flow-map.ts';

const SITE = siteWith({
  boundary: rectangle(0, 0, 300, 100),
  georeference: { crs: localGrid([-3, 50]), origin: [1000, -500] },
});

/** Metres east and north on the site, and seconds. */
type Step = [x: number, y: number, seconds: number];

/** By the lengths of a degree at 50° north, which is good to centimetres so near. */
const degreesOf = ([x, y]: Step): Point => [-3 + (x + 1000) / 71_702.5, 50 + (y - 500.1) / 111_229];

const travel = (y: number, speed: number, { from = 10, to = 290, start = 0 } = {}): Step[] =>
  Array.from({ length: Math.floor((to - from) / speed / 2) + 1 }, (_, i) => [
    from + 2 * i * speed,
    y,
    start + 2 * i,
  ]);

/** Just before the midnight that ends 1 February. */
const dateOf = (seconds: number): Date => new Date(Date.UTC(2024, 1, 1, 23, 58, seconds));

function gpx(...tracks: Step[][][]): string {
  const point = (step: Step): string => {
    const [lon, lat] = degreesOf(step);
    const time = Number.isNaN(step[2]) ? '' : `<time>${dateOf(step[2]).toISOString()}</time>`;
    return `<trkpt lat="${lat}" lon="${lon}">${time}</trkpt>`;
  };
  const segment = (steps: Step[]): string => `<trkseg>${steps.map(point).join('')}</trkseg>`;
  return `<gpx>${tracks.map((track, i) => `<trk><name>T${i}</name>${track.map(segment).join('')}</trk>`).join('')}</gpx>`;
}

const outcomeOf = (text: string, site = SITE) =>
  flowMap([{ name: 'walks', bytes: new TextEncoder().encode(text) }], site);

async function mapOf(text: string, site = SITE): Promise<FlowMap & { codes: string[] }> {
  const outcome = await outcomeOf(text, site);
  if (!outcome.ok) throw new Error(outcome.problems.map(({ message }) => message).join());
  return { ...outcome.value, codes: outcome.problems.map(({ code }) => code) };
}

const levels = (map: FlowMap, ...points: Point[]): number[] =>
  points.map((at) => Number(levelAt(map, ...at).toFixed(2)));

test('a path is as bright as the number who walked it, however slowly', async () => {
  const map = await mapOf(gpx([travel(20.5, 1.4)], [travel(20.5, 1.1)], [travel(60.5, 0.5)]));
  expect(levels(map, [150, 20], [150, 60], [150, 40], [2, 20])).toEqual([1, 0.5, 0, 0]);
  expect(map).toMatchObject({ codes: [], gaps: 0, tracks: { walked: 3 } });
});

test('vehicles and tracks off the site are left out, and named', async () => {
  const text = gpx([travel(20.5, 1.4)], [travel(60.5, 8)], [travel(350, 1.4)]);
  expect(levels(await mapOf(text), [150, 20], [150, 60])).toEqual([1, 0]);
  expect((await outcomeOf(text)).problems).toMatchObject([
    { code: 'traces.outside', message: expect.stringMatching(/"T2".* 25[01] m away/) as string },
    { code: 'traces.vehicle', message: expect.stringContaining('"T1"') as string },
  ]);
});

test('of a ride and then a walk, only the walk is drawn', async () => {
  const ride = travel(20.5, 10, { from: -20_000, to: 140, start: -2020 });
  const map = await mapOf(gpx([[...ride, ...travel(20.5, 1.4, { from: 140 })]]));
  expect(levels(map, [60, 20], [200, 20])).toEqual([0, 1]);
});

test('a walk whose fixes scatter is not taken for a ride', async () => {
  const scattered = travel(50, 1.4).map(([x, y, seconds], i): Step => [x, y + (i % 2 ? 3.5 : -3.5), seconds]);
  expect(levels(await mapOf(gpx([scattered])), [150, 50])[0]).toBeGreaterThan(0.9);
});

test('gaps are not bridged, whether the file marks them or not', async () => {
  const [before, after] = [travel(20.5, 1.4, { to: 100 }), travel(20.5, 1.4, { from: 150, start: 100 })];
  const untimed = [...before, ...after].map(([x, y]): Step => [x, y, NaN]);
  for (const track of [[before, after], [[...before, ...after]], [untimed]]) {
    expect(levels(await mapOf(gpx(track)), [90, 20], [125, 20], [160, 20])).toEqual([1, 0, 1]);
  }
  expect(await mapOf(gpx([untimed]))).toMatchObject({ gaps: 1, codes: ['traces.untimed'] });
});

describe('a CSV', () => {
  const tracks = {
    ann: travel(20.5, 1.4),
    bus: travel(60.5, 4, { from: -700, start: 5000 }),
    cy: travel(80.5, 1.2, { start: 9000 }),
  };
  interface Cells {
    id: string;
    lat: string;
    lon: string;
    iso: string;
    date: Date;
    step: Step;
    row: number;
  }
  const rows = Object.entries(tracks)
    .flatMap(([id, steps]) => steps.map((step) => ({ id, step, date: dateOf(step[2]) })))
    .map((fix, row): Cells => {
      const [lon, lat] = degreesOf(fix.step).map((degrees) => degrees.toFixed(7));
      return { ...fix, lon, lat, row, iso: fix.date.toISOString() };
    });
  const comma = (text: string): string => text.replace('.', ',');
  const local = (date: Date, locale: string): string => date.toLocaleString(locale, { timeZone: 'UTC' });
  const sexagesimal = (text: string): string => {
    const degrees = Math.abs(Number(text));
    return `${Math.floor(degrees)}°${Math.floor((degrees % 1) * 60)}'${((degrees * 3600) % 60).toFixed(3)}″`;
  };

  test.each<[string, string, (cells: Cells) => string]>([
    ['that is plain', 'track,time,lat,lon', (c) => `${c.id},${c.iso},${c.lat},${c.lon}`],
    [
      'from a German spreadsheet',
      '\uFEFFsep=;\r\nSurvey, latitude, longitude;;;\r\n\r\nName;Zeit;Längengrad;Breitengrad\r',
      (c) => `${c.id};${local(c.date, 'de')};${comma(c.lon)};${comma(c.lat)}\r`,
    ],
    [
      'with American dates',
      'UserID,Date Time,Latitude (°),Longitude (°)',
      (c) => `${c.id},"${local(c.date, 'en-US')}",${c.lat},${c.lon.replace('-', '−')}`,
    ],
    [
      'whose times lost their seconds',
      'id,time,lat,lon',
      (c) => `${c.id},${c.iso.slice(0, 16).replace('T', ' ')},${c.lat},${c.lon}`,
    ],
    [
      'with date and time apart',
      'date\ttime\tlat\tlng',
      (c) => `${c.iso.slice(0, 10)}\t${c.iso.slice(11, 19)}\t${c.lat}\t${c.lon}`,
    ],
    ['with no dates', 'person,time,lat,lon', (c) => `${c.id},${c.iso.slice(11, 19)},${c.lat},${c.lon}`],
    [
      'in milliseconds, with numbered rows',
      'id,timestamp,gps_lat,gps_lon',
      (c) => `${c.row},${c.date.getTime()},${c.lat},${c.lon}`,
    ],
    [
      'in a spreadsheet’s days',
      'trip,time,lat,lon',
      (c) => `${c.id},${c.date.getTime() / 864e5 + 25_569},${c.lat},${c.lon}`,
    ],
    [
      'in minutes and seconds of arc',
      'id|time|lat|lon',
      (c) => `${c.id}|${c.iso}|${sexagesimal(c.lat)}N|${sexagesimal(c.lon)} W`,
    ],
    [
      'from a GIS',
      'X,Y,track_fid,time',
      (c) => `${c.lon},${c.lat},${c.id},${c.iso.slice(0, 19).replaceAll('-', '/')}+00`,
    ],
    ['in the site’s metres', 'id,t,x,y', (c) => `${c.id},${c.step[2]},${c.step[0]},${c.step[1]}`],
  ])('%s gives the same paths', async (_, headings, line) => {
    const map = await mapOf([headings, ...rows.map(line), ''].join('\n'));
    expect(map).toMatchObject({
      tracks: { walked: 2, vehicle: 1 },
      gaps: 0,
      metres: 558,
      codes: ['traces.vehicle'],
    });
    expect(levels(map, [150, 20], [150, 60], [150, 80])).toEqual([1, 0, 1]);
  });

  test('may give the newest first, or mix its tracks', async () => {
    const mixed = rows
      .toSorted((a, b) => b.step[0] - a.step[0])
      .map((c) => `${c.iso},${c.lat},${c.lon},${c.id}`);
    const reversed = rows.toReversed().map((c) => `${c.iso},${c.lat},${c.lon}`);
    for (const text of [`time,lat,lon,id\n${mixed.join('\n')}`, `time,lat,lon\n${reversed.join('\n')}`]) {
      expect(await mapOf(text)).toMatchObject({ tracks: { walked: 2, vehicle: 1 }, metres: 558 });
    }
  });

  test('keeps a name however it is typed, and tells of a track of one point', async () => {
    const map = await mapOf(
      'id,t,x,y\nAnn,0,1,5\nann.,2,３,5\n,4,5,5\nＡnn,6,7,5\nAnn,8,9,5\nAnn,9,10,5\nAnn,10,11,5\nAnn,11,12,5\nAnn,12,13,5\nBo,0,9,9',
    );
    expect(map).toMatchObject({ tracks: { walked: 1, sparse: 1 }, metres: 12, codes: ['traces.sparse'] });
  });

  test('with a row that cannot be read names its line', async () => {
    const { problems } = await outcomeOf('x,y,t\n1,5,0\n\n3,n/a,2\n5,5,soon\n7,5,6\n9,5,8');
    expect(problems).toMatchObject([
      { code: 'traces.unreadablePoints', line: 4 },
      { code: 'traces.unreadableTime', line: 5 },
    ]);
  });
});

test.each([
  ['traces.noColumns', 'a,b\n1,2'],
  ['traces.noColumns', ''],
  ['traces.tooManyCells', 'lat,lon\n49,9957,-2,985\n49,9958,-2,984'],
  ['traces.noTracks', '<gpx><wpt lat="50" lon="-3"/></gpx>'],
  ['import.cutShort', gpx([travel(20, 1)]).slice(0, 500)],
  ['traces.nothingWalked', gpx([travel(20, 9)])],
])('%s is an error', async (code, text) => {
  const outcome = await outcomeOf(text);
  expect([outcome.ok, outcome.problems[0]]).toMatchObject([false, { code, file: 'walks' }]);
});

test('degrees need a site that is tied to the earth', async () => {
  const { problems } = await outcomeOf(gpx([travel(20, 1)]), { ...SITE, georeference: undefined });
  expect(problems).toMatchObject([{ severity: 'error', code: 'traces.notGeoreferenced' }]);
});

const CERKNICA = 'data/plans/cerknica-walk.gpx';

test.skipIf(lacksReference(CERKNICA))('the two drives at Lake Cerknica are told from the walk', async () => {
  const georeference = { crs: localGrid([14.36, 45.77]), origin: [0, 0] as Point };
  const site = siteWith({ boundary: rectangle(-15_000, -15_000, 15_000, 15_000), georeference });
  const map = await mapOf(readFileSync(referencePath(CERKNICA), 'utf8'), site);
  expect(map.tracks).toEqual({ walked: 5, vehicle: 2, outside: 0, sparse: 0 });
  // The main walk alone is 1,914 m long.
  expect(map.metres).toBeGreaterThan(1914);
});
