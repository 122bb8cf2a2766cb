import { decodeText } from '../../formats/text/decode.ts';
import type { Point } from '../../geometry/shapes.ts';
import { loadCrs } from '../../importing/placement/crs.ts';
import type { PlanFile } from '../../importing/types.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import type { Site } from '../../project/site.ts';
import { noTracks, notGeoreferenced } from './problems.ts';
import { readCsvTraces } from './read-csv.ts';
import { readGpxTraces } from './read-gpx.ts';
import type { Track } from './track.ts';

async function degreesToSite(
  { georeference }: Site,
  fileName: string,
): Promise<Outcome<(point: Point) => Point>> {
  if (!georeference) return fail([notGeoreferenced(fileName)]);
  const crs = await loadCrs(georeference.crs);
  if (!crs.ok) return crs;
  const { metresPerUnit } = crs.value;
  if (metresPerUnit === undefined) return fail([notGeoreferenced(fileName)]);
  const [originX, originY] = georeference.origin;
  return succeed((point) => {
    const [x, y] = crs.value.fromLonLat(point);
    return [(x - originX) * metresPerUnit, (y - originY) * metresPerUnit];
  });
}

/** The tracks of a GPX or CSV file, in the site's stored coordinates. */
export async function readTraces({ name, bytes }: PlanFile, site: Site): Promise<Outcome<Track[]>> {
  const text = decodeText(bytes);
  const read = (/^\s*</.test(text) ? readGpxTraces : readCsvTraces)(text, name);
  if (!read.ok) return fail(read.problems.map((problem) => ({ ...problem, file: name })));
  const tracks = read.value.tracks.filter(({ segments }) => segments.some((fixes) => fixes.length > 0));
  if (!tracks.some(({ segments }) => segments.some((fixes) => fixes.length > 1)))
    return fail([...read.problems, noTracks(name)]);
  if (read.value.inDegrees) {
    const toSite = await degreesToSite(site, name);
    if (!toSite.ok) return toSite;
    for (const fix of tracks.flatMap(({ segments }) => segments.flat())) fix.at = toSite.value(fix.at);
  }
  return succeed(tracks, read.problems);
}
