import { counted, listed, quoted } from '../../formats/text/wording.ts';
import { solid, type Ring } from '../../geometry/shapes.ts';
import type { Project } from '../../project/project.ts';
import type { Exit, Site } from '../../project/site.ts';
import type { Report } from '../report.ts';
import type { Revision } from '../revising/revision.ts';
import { isSamePlace } from '../shapes/polygons.ts';
import { strandedExits } from './growth.ts';

/** `old` holds the exits that will stay. `drawn` is the outline of the plan's walkable area, if it has one. */
export function reportBoundary(old: Site, boundary: Ring, drawn: Ring | undefined, report: Report): void {
  if (boundary !== old.boundary) {
    report.warn(
      'import.boundaryGrown',
      'The plan reaches beyond the site, so the boundary was widened. The crowds keep their areas.',
      'If the old boundary was a real fence, add it as a wall.',
      'site.boundary',
    );
    reportStranded(old, boundary, report);
  } else if (drawn && !isSamePlace([solid(drawn)], [solid(boundary)])) {
    report.warn(
      'import.boundaryKept',
      "The project keeps its own boundary, so the outline of the plan's walkable area is no wall.",
      'To make it the boundary, import into a new project; to make it a fence, give the layer the role wall.',
      'site.boundary',
    );
  }
}

export function reportStranded(old: Site, boundary: Ring, report: Report): void {
  const stranded = strandedExits(old, boundary).map(({ id }) => id);
  if (stranded.length === 0) return;
  report.warn(
    'import.strandedExit',
    `The wider boundary leaves ${counted(stranded.length, 'exit')} wholly or partly inside the site, where people would count as out too soon: ${listed(stranded)}.`,
    'Move or delete those exits.',
    stranded[0],
  );
}

export function reportKeptExits(kept: Exit[], report: Report): void {
  if (kept.length === 0) return;
  report.warn(
    'import.exitsKept',
    `The project's exits stay open beside the plan's: ${listed(kept.map(({ id }) => id))}.`,
    'Delete those that the new ones replace.',
    kept[0].id,
  );
}

export function reportRevision(
  file: string,
  { removed }: Revision,
  untouched: string[],
  report: Report,
): void {
  const gone = removed.filter(({ layer }) => layer !== '').map(({ id }) => id);
  if (gone.length > 0) {
    report.warn(
      'import.removed',
      `Removed ${counted(gone.length, 'item')} that ${quoted(file)} gave before and this plan does not: ${listed(gone, 5)}.`,
      'If this is another plan of the same name, import the earlier one again, and then this with --no-replace.',
    );
  }
  if (untouched.length > 0) {
    report.warn(
      'import.layersKept',
      `What ${quoted(file)} gave from other layers stays as it was: ${listed(untouched.map(quoted))}.`,
      'Name those layers too to revise them, or give them the role ignore to remove their items.',
    );
  }
}

/** The gates and exits that a revision removed although a scenario names them. */
export function stillNamed({ site, scenarios }: Project, { removed }: Revision): string[] {
  const named = new Set(
    scenarios.flatMap(({ events, crowds, occupants }) => [
      ...events.flatMap(({ open, close }) => [open, close]),
      ...[...crowds, occupants].flatMap(({ exits }) => exits ?? []),
    ]),
  );
  for (const { id } of [...site.gates, ...site.exits]) named.delete(id);
  return removed
    .filter(({ list, id }) => (list === 'gates' || list === 'exits') && named.has(id))
    .map(({ id }) => id);
}
