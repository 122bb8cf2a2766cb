// The target trees of many view cells, in compressed pages.
import { deflateSync, inflateSync } from 'fflate';
import type { Surveyor } from './surveyor.ts';
import { keyOfCell, type ViewCell } from './view-cells.ts';

export interface AtlasPage {
  keys: Float64Array;
  /** Where each cell's trees begin, once inflated. */
  starts: Uint32Array;
  /** Deflated together, which halves them, as neighbours see much the same. */
  trees: Uint8Array;
}

/** A site with more streets than this holds keeps those nearest to where the camera first came down. */
export const MOST_ATLAS_BYTES = 20e6;

const CELLS_PER_PAGE = 64;

/** An entry of a `Map`, with its key. */
const INDEX_BYTES_PER_CELL = 48;

export const bytesOf = ({ keys, starts, trees }: AtlasPage): number =>
  trees.length + starts.byteLength + INDEX_BYTES_PER_CELL * keys.length;

/** Surveys the cells, a page at each step. */
export function* atlasPages(surveyor: Surveyor, cells: Iterable<ViewCell>): Generator<AtlasPage> {
  let batch: ViewCell[] = [];
  for (const cell of cells) {
    if (batch.push(cell) < CELLS_PER_PAGE) continue;
    yield pageOf(surveyor, batch);
    batch = [];
  }
  if (batch.length > 0) yield pageOf(surveyor, batch);
}

function pageOf(surveyor: Surveyor, cells: readonly ViewCell[]): AtlasPage {
  const parts = cells.map((cell) => surveyor.survey(cell));
  const trees = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  const starts = new Uint32Array(cells.length);
  let end = 0;
  for (const [i, part] of parts.entries()) {
    trees.set(part, (starts[i] = end));
    end += part.length;
  }
  return { keys: Float64Array.from(cells, keyOfCell), starts, trees: deflateSync(trees, { level: 1 }) };
}

export class Atlas {
  bytes = 0;
  private readonly pages: Omit<AtlasPage, 'keys'>[] = [];
  private readonly places = new Map<number, number>();
  /** The page that was last inflated. */
  private open: { page: number; trees: Uint8Array } | null = null;

  get cells(): number {
    return this.places.size;
  }

  add(page: AtlasPage): void {
    const { keys, starts, trees } = page;
    for (const [i, key] of keys.entries()) this.places.set(key, this.pages.length * CELLS_PER_PAGE + i);
    this.pages.push({ starts, trees });
    this.bytes += bytesOf(page);
  }

  treesOf(key: number): Uint8Array | undefined {
    const place = this.places.get(key);
    if (place === undefined) return undefined;
    const page = Math.floor(place / CELLS_PER_PAGE);
    const { starts, trees } = this.pages[page];
    if (this.open?.page !== page) this.open = { page, trees: inflateSync(trees) };
    return this.open.trees.subarray(starts[place % CELLS_PER_PAGE], starts[(place % CELLS_PER_PAGE) + 1]);
  }
}
