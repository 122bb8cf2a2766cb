// Which pieces are drawn, and which of them in full detail.
import { Box3, type Frustum } from 'three';
import { MOST_DEPTH } from '../../../shared/city/model/model.ts';
import { DETAILED_SHADOWS, type Patch } from '../light/shadow-map.ts';
import type { Box, Culler } from '../frame/culler.ts';
import type { Frame } from '../frame/part.ts';
import type { BatchMesh } from './batch-mesh.ts';
import type { Piece } from './derive/messages.ts';
import type { Fades } from './fades.ts';

/** A piece, and where it lies. */
interface Slot {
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

interface Budget {
  triangles: number;
  chunks: number;
}

/** Pixels that a metre must cover for a facade to be drawn. Below it, a window's reveal is under a pixel deep. */
const FACADES_FROM = 3;

/** Facades fade in over this share of the distance at which they begin. */
const FADING = 0.25;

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

interface Detailed {
  /** With the metres to each. */
  plots: Map<Plot, number>;
  /** What they need. */
  chunks: Set<string>;
  /** Metres to the first that was refused. */
  limit: number;
}

/** Gives detail to the nearest until the budget is spent. */
function nearestWithin(budget: Budget, candidates: [metres: number, Plot][]): Detailed {
  const [plots, chunks] = [new Map<Plot, number>(), new Set<string>()];
  let spent = 0;
  for (const [metres, plot] of candidates.sort((a, b) => a[0] - b[0])) {
    const { chunk } = plot.mass.piece;
    if (chunk === null) continue;
    if (chunks.size >= budget.chunks && !chunks.has(chunk)) return { plots, chunks, limit: metres };
    chunks.add(chunk);
    spent += plot.full ? (plot.full.piece.end - plot.full.piece.start) / 3 : GUESS;
    if (spent > budget.triangles && plots.size > 0) return { plots, chunks, limit: metres };
    plots.set(plot, metres);
  }
  return { plots, chunks, limit: Infinity };
}

/** From 0 at the limit to 1 well within it. */
const fadedIn = (metres: number, limit: number): number =>
  metres <= (1 - FADING) * limit ? 1 : (1 - metres / limit) / FADING;

const isSpeck = ({ kind, box }: Piece, culler: Culler): boolean =>
  kind === 'furniture' && box[5] * culler.pixelsPerMetre(culler.metresTo(box)) < SMALLEST_FURNITURE;

/** Chooses for the camera, and returns the chunks wanted. No level depends on occlusion, so neither does the picture. */
export function chooseForCamera(
  plots: readonly Plot[],
  { culler, counts, hasty, content }: Frame,
  fades: Fades,
): Set<string> {
  const detail = hasty ? HASTY : 1;
  const { buildingLevels, distance } = content.settings.techniques;
  const levels = buildingLevels && content.alone === null;
  const inView = plots.filter(({ reach }) => culler.seesBox(reach));
  const farthest = levels ? (culler.focalLength * Math.sqrt(detail)) / FACADES_FROM : Infinity;
  const candidates: [number, Plot][] = [];
  for (const plot of inView) {
    const metres = culler.metresTo(plot.mass.piece.box);
    if (metres <= farthest) candidates.push([metres, plot]);
  }
  const budget = levels ? { ...IN_VIEW, triangles: IN_VIEW.triangles * detail } : WITHOUT_LEVELS;
  const detailed = nearestWithin(budget, candidates);
  const limit = Math.min(farthest, detailed.limit);

  const { buildings } = counts;
  for (const plot of inView) {
    const { mass, full } = plot;
    const metres = detailed.plots.get(plot);
    const wanted = metres === undefined ? 0 : fadedIn(metres, limit);
    const share = fades.approach(mass.mesh.fades[mass.place], wanted, full ? 1 : 0);
    const { mesh, place, piece } = (share > 0 && full) || mass;
    if (!culler.seesBox(piece.box) || (distance && isSpeck(piece, culler))) continue;
    const hidden = culler.hidesBox(piece.box);
    if (!hidden) mesh.seen.choose(place);
    if (!hidden && share > 0 && share < 1) mass.mesh.fading.choose(mass.place);
    if (piece.kind === 'building') buildings[hidden ? 'occluded' : share > 0 ? 'facades' : 'masses']++;
  }
  buildings.total = plots.reduce((sum, { mass }) => sum + (mass.piece.kind === 'building' ? 1 : 0), 0);
  buildings.outsideView = buildings.total - buildings.occluded - buildings.facades - buildings.masses;
  return detailed.chunks;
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
  const { plots: detailed, chunks } = nearestWithin(IN_SHADOW_MAP, candidates);
  for (const plot of inLight) {
    const { mesh, place } = (detailed.has(plot) && plot.full) || plot.mass;
    mesh.lit.choose(place);
  }
  return chunks;
}
