import { TILE, tilesAlong, type Raster, type Tile } from './raster.ts';

/** Tiles along the side of a page, which is one texture. */
const PAGE_TILES = 8;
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

function copyTile(tile: Tile | null, slot: number, bytes: Uint8Array): void {
  const channels = bytes.length / (PAGE * PAGE);
  const start = Math.floor(slot / PAGE_TILES) * TILE * PAGE + (slot % PAGE_TILES) * TILE;
  for (let y = 0; y < TILE; y++) {
    for (let x = 0, at = (start + y * PAGE) * channels; x < TILE; x++, at += channels) {
      const value = tile ? tile[y * TILE + x] : 0;
      // The faintest paint must not round to none.
      if (channels === 1) bytes[at] = value === 0 ? 0 : Math.max(1, value >> 8);
      else {
        bytes[at] = value >> 16;
        bytes[at + 1] = value >> 8;
        bytes[at + 2] = value;
        bytes[at + 3] = value === 0 ? 0 : 0xff;
      }
    }
  }
}

/** Brings `pages` up to date with a raster of the same form. Returns those that were made or changed. */
export function updatePages(pages: Map<string, Page>, raster: Raster): Page[] {
  const [across, up] = [tilesAlong(raster.width), tilesAlong(raster.height)];
  const changed: Page[] = [];
  const stale = new Set(pages.keys());
  for (let south = 0; south < up; south += PAGE_TILES) {
    for (let west = 0; west < across; west += PAGE_TILES) {
      const tiles = Array.from({ length: PAGE_TILES ** 2 }, (_, slot) => {
        const [x, y] = [west + (slot % PAGE_TILES), south + Math.floor(slot / PAGE_TILES)];
        return x < across && y < up ? raster.tiles[y * across + x] : null;
      });
      if (tiles.every((tile) => tile === null)) continue;
      const key = `${west} ${south}`;
      const page = pages.get(key) ?? {
        column: west * TILE,
        row: south * TILE,
        bytes: new Uint8Array(PAGE * PAGE * (raster.form === 'scalar' ? 1 : 4)),
        tiles: tiles.map(() => null),
      };
      stale.delete(key);
      const slots = tiles.flatMap((tile, slot) => (tile === page.tiles[slot] ? [] : [slot]));
      for (const slot of slots) copyTile(tiles[slot], slot, page.bytes);
      page.tiles = tiles;
      pages.set(key, page);
      if (slots.length > 0) changed.push(page);
    }
  }
  for (const key of stale) pages.delete(key);
  return changed;
}
