// Which pieces are drawn, and which of them in full detail.
import { Box3, type Frustum } from 'three';
import { MOST_DEPTH } from '../../../shared/city/model/model.ts';
import { DETAILED_SHADOWS, type Patch } from '../light/shadow-map.ts';
import type { Box, Culler } from '../frame/culler.ts';
import type { Frame } from '../frame/part.ts';
import type { BatchMesh } from './batch-mesh.ts';
import type { Piece } from './derive/messages.ts';

/** A piece, and where it lies. */
export interface Slot {
  mesh: BatchMesh;
  place: number;
  piece: Piece;
}

/** A piece at both its levels. */
export interface Plot {
  mass: Slot;
  /** Null until its chunk has come. */
  full: Slot | null;
  /** Holds it at either level. */
  reach: Box;
}

export interface Budget {
  triangles: number;
  chunks: number;
}

/** Pixels that a metre must cover for a facade to be drawn. Below it, a window's reveal is under a pixel deep. */
const FACADES_FROM = 3;

/** Furniture that is fewer pixels tall than this is left out. */
const SMALLEST_FURNITURE = 1.5;

const IN_VIEW: Budget = { triangles: 700_000, chunks: 28 };
const WITHOUT_LEVELS: Budget = { triangles: 8_000_000, chunks: Infinity };
const IN_SHADOW_MAP: Budget = { triangles: 350_000, chunks: 12 };

/** The share of the detail that a draft gets. It has a quarter of the pixels. */
const HASTY = 0.15;

/** What a piece is taken to cost until its chunk has come. */
const GUESS = 500;

export function plotOf(mass: Slot, chunk: BatchMesh | undefined): Plot {
  const place = chunk?.placeOf(mass.piece);
  const full = chunk && place !== undefined ? { mesh: chunk, place, piece: chunk.batch.pieces[place] } : null;
  const [west, south, bottom, east, north, top] = mass.piece.box;
  const out = mass.piece.chunk === null ? 0 : MOST_DEPTH;
  return { mass, full, reach: [west - out, south - out, bottom, east + out, north + out, top + out] };
}

/** Gives detail to the nearest until the budget is spent. Returns them, and the chunks that they need. */
function nearestWithin(budget: Budget, candidates: [metres: number, Plot][]): [Set<Plot>, Set<string>] {
  const [plots, chunks] = [new Set<Plot>(), new Set<string>()];
  let spent = 0;
  for (const [, plot] of candidates.sort((a, b) => a[0] - b[0])) {
    const { chunk } = plot.mass.piece;
    if (chunk === null || (chunks.size >= budget.chunks && !chunks.has(chunk))) continue;
    chunks.add(chunk);
    spent += plot.full ? (plot.full.piece.end - plot.full.piece.start) / 3 : GUESS;
    if (spent > budget.triangles && plots.size > 0) break;
    plots.add(plot);
  }
  return [plots, chunks];
}

const isSpeck = ({ kind, box }: Piece, culler: Culler): boolean =>
  kind === 'furniture' && box[5] * culler.pixelsPerMetre(culler.metresTo(box)) < SMALLEST_FURNITURE;

/** Chooses for the camera, and returns the chunks wanted. No level depends on occlusion, so neither does the picture. */
export function chooseForCamera(
  plots: readonly Plot[],
  { culler, counts, hasty, content }: Frame,
): Set<string> {
  const detail = hasty ? HASTY : 1;
  const { buildingLevels, distance } = content.settings.techniques;
  const levels = buildingLevels && content.alone === null;
  const inView = plots.filter(({ reach }) => culler.seesBox(reach));
  const candidates: [number, Plot][] = [];
  for (const plot of inView) {
    const metres = culler.metresTo(plot.mass.piece.box);
    if (!levels || culler.pixelsPerMetre(metres) * Math.sqrt(detail) >= FACADES_FROM)
      candidates.push([metres, plot]);
  }
  const budget = levels ? { ...IN_VIEW, triangles: IN_VIEW.triangles * detail } : WITHOUT_LEVELS;
  const [detailed, chunks] = nearestWithin(budget, candidates);

  const { buildings } = counts;
  for (const plot of inView) {
    const slot = (detailed.has(plot) && plot.full) || plot.mass;
    const { piece } = slot;
    if (!culler.seesBox(piece.box) || (distance && isSpeck(piece, culler))) continue;
    const hidden = culler.hidesBox(piece.box);
    if (!hidden) slot.mesh.seen.choose(slot.place);
    if (piece.kind === 'building')
      buildings[hidden ? 'occluded' : slot === plot.full ? 'facades' : 'masses']++;
  }
  buildings.total = plots.reduce((sum, { mass }) => sum + (mass.piece.kind === 'building' ? 1 : 0), 0);
  buildings.outsideView = buildings.total - buildings.occluded - buildings.facades - buildings.masses;
  return chunks;
}

/** Chooses for a shadow map, and returns the chunks wanted. */
export function chooseForSun(
  plots: readonly Plot[],
  lit: Frustum,
  patch: Patch,
  hasty: boolean,
): Set<string> {
  const box = new Box3();
  const inLight = plots.filter(({ reach }) => {
    box.min.fromArray(reach);
    box.max.fromArray(reach, 3);
    return lit.intersectsBox(box);
  });
  const candidates = (patch.reach <= DETAILED_SHADOWS && !hasty ? inLight : []).map(
    (plot): [number, Plot] => {
      const [west, south, , east, north] = plot.reach;
      return [
        Math.hypot(
          Math.max(west - patch.x, 0, patch.x - east),
          Math.max(south - patch.y, 0, patch.y - north),
        ),
        plot,
      ];
    },
  );
  const [detailed, chunks] = nearestWithin(IN_SHADOW_MAP, candidates);
  for (const plot of inLight) {
    const { mesh, place } = (detailed.has(plot) && plot.full) || plot.mass;
    mesh.lit.choose(place);
  }
  return chunks;
}
