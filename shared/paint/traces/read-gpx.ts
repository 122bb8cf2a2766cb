import { placeOf, visitXml } from '../../formats/text/xml.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { unreadableFixes } from './problems.ts';
import { readTimes } from './times.ts';
import type { Fix, Traces, Track } from './track.ts';

const withoutPrefix = (name = ''): string => name.slice(name.indexOf(':') + 1);

/** Takes tracks and routes. Waypoints are places, not paths. */
export function readGpxTraces(text: string, fileName: string): Outcome<Traces> {
  const tracks: Track[] = [];
  const timed: { fix: Fix; text: string }[] = [];
  let fix: Fix | undefined;
  let unreadable = 0;
  const read = visitXml(text, fileName, {
    open(path, attributes) {
      const name = withoutPrefix(path.at(-1));
      if (name === 'trk' || name === 'rte')
        tracks.push({ name: `track ${tracks.length + 1}`, segments: [[]] });
      else if (name === 'trkseg') tracks.at(-1)?.segments.push([]);
      else if (name === 'trkpt' || name === 'rtept') {
        const at = placeOf(attributes);
        fix = at && { at };
        if (fix) tracks.at(-1)?.segments.at(-1)?.push(fix);
        else unreadable++;
      }
    },
    text(path, words) {
      const [parent, name] = path.slice(-2).map(withoutPrefix);
      const track = tracks.at(-1);
      if (name === 'name' && (parent === 'trk' || parent === 'rte') && track)
        track.name = words.trim() || track.name;
      if (name === 'time' && (parent === 'trkpt' || parent === 'rtept') && fix)
        timed.push({ fix, text: words });
    },
  });
  if (!read.ok) return read;
  readTimes(timed.map((time) => time.text)).forEach((seconds, i) => (timed[i].fix.seconds = seconds));
  return succeed({ tracks, inDegrees: true }, unreadable > 0 ? [unreadableFixes(fileName, unreadable)] : []);
}
