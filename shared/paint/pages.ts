import { blankTile, TILE, tilesAlong, type Raster, type Tile } from './raster.ts';

/** Tiles along the side of a page, which is one texture. */
const PAGE_TILES = 8;
const SLOTS = PAGE_TILES ** 2;
export const PAGE = PAGE_TILES * TILE;

/** What a texture shows: a byte per scalar pixel, or four per colour pixel. */
export interface Page {
  /** Of its south-west pixel. */
  column: number;
  row: number;
  bytes: Uint8Array;
  /** Those that `bytes` were made from. */
  tiles: (Tile | null)[];
}

function copyGreys(tile: Tile, bytes: Uint8Array, start: number): void {
  for (let y = 0; y < TILE; y++) {
    for (let i = y * TILE, at = start + y * PAGE; i < (y + 1) * TILE; i++, at++) {
      // The faintest paint must not round to none.
      bytes[at] = tile[i] >> 8 || Number(tile[i] !== 0);
    }
  }
}

function copyColours(tile: Tile, bytes: Uint8Array, start: number): void {
  const words = new Int32Array(bytes.buffer);
  for (let y = 0; y < TILE; y++) {
    for (let i = y * TILE, at = start + y * PAGE; i < (y + 1) * TILE; i++, at++) {
      const colour = tile[i];
      // Red is the lowest byte, and alpha the highest.
      words[at] =
        colour === 0 ? 0 : (0xff << 24) | ((colour & 0xff) << 16) | (colour & 0xff00) | (colour >> 16);
    }
  }
}

const BARE = { scalar: blankTile('scalar'), colour: blankTile('colour') };

function copyTile({ form }: Raster, tile: Tile | null, slot: number, bytes: Uint8Array): void {
  const start = Math.floor(slot / PAGE_TILES) * TILE * PAGE + (slot % PAGE_TILES) * TILE;
  (form === 'scalar' ? copyGreys : copyColours)(tile ?? BARE[form], bytes, start);
}

function blankPage({ form }: Raster, west: number, south: number): Page {
  const bytes = new Uint8Array(PAGE * PAGE * (form === 'scalar' ? 1 : 4));
  return { column: west * TILE, row: south * TILE, bytes, tiles: Array.from({ length: SLOTS }, () => null) };
}

/** Brings `pages` up to date with a raster of the same form. Returns those that were made or changed. */
export function updatePages(pages: Map<string, Page>, raster: Raster): Page[] {
  const [across, up] = [tilesAlong(raster.width), tilesAlong(raster.height)];
  const changed = new Set<Page>();
  const stale = new Set(pages.keys());
  for (let south = 0; south < up; south += PAGE_TILES) {
    for (let west = 0; west < across; west += PAGE_TILES) {
      const key = `${west} ${south}`;
      let page = pages.get(key);
      for (let slot = 0; slot < SLOTS; slot++) {
        const x = west + (slot % PAGE_TILES);
        const y = south + Math.floor(slot / PAGE_TILES);
        const tile = x < across && y < up ? raster.tiles[y * across + x] : null;
        if (tile === (page ? page.tiles[slot] : null)) continue;
        if (!page) pages.set(key, (page = blankPage(raster, west, south)));
        copyTile(raster, tile, slot, page.bytes);
        page.tiles[slot] = tile;
        changed.add(page);
      }
      if (page?.tiles.some((tile) => tile !== null)) stale.delete(key);
      else if (page) changed.delete(page);
    }
  }
  for (const key of stale) pages.delete(key);
  return [...changed];
}
