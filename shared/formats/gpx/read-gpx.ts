import { succeed, type Outcome } from '../../problems/problem.ts';
import { noDetails, type LineShape, type Plan, type Shape } from '../plan/plan.ts';
import { placeOf, visitXml } from '../text/xml.ts';

/** A trace says only that somebody went there, so its tracks and routes are paths. */
export function readGpx(text: string, fileName: string): Outcome<Plan> {
  const lines: LineShape[] = [];
  const skipped: Shape[] = [];
  const read = visitXml(text, fileName, {
    open(path, attributes) {
      const name = path.at(-1);
      if (name === 'trkseg' || name === 'rte') {
        lines.push({ kind: 'line', id: `track-${lines.length + 1}`, points: [], facts: { pavement: true } });
      } else if (name === 'wpt') {
        skipped.push({ kind: 'unread', reason: 'with only points' });
      } else if (name === 'trkpt' || name === 'rtept') {
        const place = placeOf(attributes);
        if (place) lines.at(-1)?.points.push(place);
        else skipped.push({ kind: 'unread', reason: 'with unreadable numbers' });
      }
    },
    text() {},
  });
  if (!read.ok) return read;
  const shapes = [...lines.filter(({ points }) => points.length > 0), ...skipped];
  const layers = shapes.length > 0 ? [{ name: 'tracks', shapes }] : [];
  return succeed({
    format: 'gpx',
    layering: 'single',
    space: 'map',
    layers,
    details: noDetails(),
    attribution: [],
  });
}
