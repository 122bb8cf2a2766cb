// What the visibility worker does, apart from being a worker.
import { atlasPages, bytesOf, MOST_ATLAS_BYTES, type AtlasPage } from '../../../shared/visibility/atlas.ts';
import type { OccludingCity } from '../../../shared/visibility/city.ts';
import { Surveyor } from '../../../shared/visibility/surveyor.ts';
import { keyOfCell, ViewCells, type ViewCell } from '../../../shared/visibility/view-cells.ts';

export type SurveyRequest =
  | { kind: 'cell'; cell: ViewCell }
  /** Every street, outwards from a point. `rest` is the time to pause for each unit of time worked. */
  | { kind: 'streets'; x: number; y: number; rest: number };

export type SurveyAnswer =
  { kind: 'cell'; key: number; trees: Uint8Array } | { kind: 'page'; page: AtlasPage } | { kind: 'done' };

/** A single cell is answered at once, between two pages of the streets. */
export function serveSurveys(
  city: OccludingCity,
  answer: (message: SurveyAnswer) => void,
): (request: SurveyRequest) => void {
  const surveyor = new Surveyor(city);

  async function sweep(x: number, y: number, rest: number): Promise<void> {
    let bytes = 0;
    let started = performance.now();
    for (const page of atlasPages(surveyor, new ViewCells(city).inStreets(x, y))) {
      bytes += bytesOf(page);
      if (bytes > MOST_ATLAS_BYTES) break;
      answer({ kind: 'page', page });
      await new Promise((resume) => setTimeout(resume, rest * (performance.now() - started)));
      started = performance.now();
    }
    answer({ kind: 'done' });
  }

  return (request) => {
    if (request.kind === 'streets') void sweep(request.x, request.y, request.rest);
    else answer({ kind: 'cell', key: keyOfCell(request.cell), trees: surveyor.survey(request.cell) });
  };
}
