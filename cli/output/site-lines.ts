import type { SiteSummary } from '../../shared/city/summary.ts';
import { figure, table } from './terminal-text.ts';

export function siteLines(summary: SiteSummary): string[] {
  const [minX, minY, maxX, maxY] = summary.extent;
  const corner = (x: number, y: number): string => `[${Number(x.toFixed(1))}, ${Number(y.toFixed(1))}]`;
  const size = `${figure(maxX - minX, 1)} × ${figure(maxY - minY, 1)} m`;
  return table([
    ['Buildings', figure(summary.buildings)],
    ['With courtyards', figure(summary.courtyards)],
    ['Footprint area', `${figure(summary.footprintArea)} m²`],
    ['Walkable area', `${figure(summary.walkableArea)} m²`],
    ['Exits', figure(summary.exits)],
    ['Extent', `${size}, from ${corner(minX, minY)} to ${corner(maxX, maxY)}`],
  ]);
}
