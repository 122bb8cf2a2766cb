import type { Texture } from '../../../../shared/city/model/model.ts';
import type { Point } from '../../../../shared/geometry/shapes.ts';
import type { ProjectFiles } from '../../../../shared/project/files.ts';
import type { Building, Site } from '../../../../shared/project/site.ts';
import { buildingBody, furnitureBody, obstacleBody, wallBody } from './bodies.ts';
import { chunkAt, sectorsOver } from './grid.ts';
import type { BuiltBatch, CityChange, Deriver, Layout, Piece } from './messages.ts';
import { Models } from './models.ts';
import { pack, type Body, type Packable } from './pack.ts';
import { patched } from './site-patch.ts';

type Look = Body & Partial<Pick<Piece, 'occluder' | 'problems' | 'kept'>>;

interface Source extends Pick<Piece, 'kind' | 'id'> {
  at: Point;
  /** It differs whenever the look would. */
  version: unknown;
  hasDetail: boolean;
  look(detailed: boolean): Look;
}

interface Entry extends Source {
  serial: number;
  /** Kept, so that an edit derives no neighbour again. */
  mass?: Look;
}

/** The first layer is plain white, and WebGL promises no more than this many. */
const MOST_LAYERS = 256;

const keyOf = ({ kind, id }: Source): string => `${kind} ${id}`;

/** Turns a site into batches of triangles. `pixelsOf` reads a texture at the size that they all share. */
export class CityDeriver implements Deriver {
  private readonly pixelsOf: (texture: Texture) => Promise<Uint8ClampedArray>;
  private readonly layers = new Map<string, number>();
  private site: Site | null = null;
  private files: ProjectFiles = new Map();
  private origin: Point = [0, 0];
  private models: Models | null = null;
  private entries = new Map<string, Entry>();
  private batches = new Map<string, Entry[]>();
  private serial = 0;

  constructor(pixelsOf: CityDeriver['pixelsOf']) {
    this.pixelsOf = pixelsOf;
  }

  change({ site: patch, files, origin, alone }: CityChange): Promise<Layout> {
    const site = patched(this.site, patch);
    if (files.size > 0) {
      const all = [...new Map([...this.files, ...files])];
      this.files = new Map(all.flatMap(([path, bytes]) => (bytes ? [[path, bytes]] : [])));
    }
    [this.site, this.origin] = [site, origin];
    const models = (this.models ??= new Models(site, this.files));
    models.change(site, this.files);

    const entries = sourcesOf(site, models, alone).map((source): Entry => {
      const old = this.entries.get(keyOf(source));
      const same = old && old.version === source.version;
      return { ...source, serial: same ? old.serial : ++this.serial, mass: same ? old.mass : undefined };
    });
    // The rest of the city is remembered while one building is shown alone.
    this.entries = new Map([
      ...(alone ? this.entries : []),
      ...entries.map((entry) => [keyOf(entry), entry] as const),
    ]);
    const sectorAt = sectorsOver(site.boundary);
    const sectors = grouped(entries, sectorAt);
    const chunks = grouped(
      entries.filter(({ hasDetail }) => hasDetail),
      chunkAt,
    );
    this.batches = new Map([...sectors, ...chunks]);
    const stamps = (batches: Map<string, Entry[]>): Map<string, string> =>
      new Map(Array.from(batches, ([name, members]) => [name, this.stampOf(members)]));
    return Promise.resolve({
      sectors: stamps(sectors),
      chunks: stamps(chunks),
      problems: models.city.problems,
    });
  }

  async build(name: string): Promise<BuiltBatch> {
    const members = this.batches.get(name) ?? [];
    const detailed = name.startsWith('chunk');
    const items = members.map((entry): Packable => {
      const { kind, id, serial, hasDetail, at } = entry;
      const look = detailed ? entry.look(true) : (entry.mass ??= entry.look(false));
      const chunk = hasDetail ? chunkAt(at) : null;
      return { kind, id, serial, chunk, occluder: null, problems: [], kept: false, ...look };
    });
    const fresh: Texture[] = [];
    const packed = pack(items, this.origin, (texture) => {
      if (texture && !this.layers.has(texture.key) && this.layers.size + 1 < MOST_LAYERS) {
        this.layers.set(texture.key, this.layers.size + 1);
        fresh.push(texture);
      }
      return (texture && this.layers.get(texture.key)) ?? 0;
    });
    const textures = fresh.map(async (texture) => ({
      layer: this.layers.get(texture.key) ?? 0,
      pixels: await this.pixelsOf(texture),
    }));
    return {
      batch: { name, stamp: this.stampOf(members), ...packed },
      textures: await Promise.all(textures),
    };
  }

  private stampOf(members: readonly Entry[]): string {
    return `${this.origin.join()} ${members.map(({ serial }) => serial).join()}`;
  }
}

function grouped(entries: readonly Entry[], nameAt: (at: Point) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const name = nameAt(entry.at);
    if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  }
  return groups;
}

function sourcesOf(site: Site, models: Models, alone: string | null): Source[] {
  const building = (item: Building): Source => ({
    kind: 'building',
    id: item.id,
    at: item.outline[0],
    version: models.city.keyOf(item),
    hasDetail: !item.underground,
    look(detailed) {
      const { model, problems, kept } = models.shown(item, detailed);
      const { cores, recess, bounds } = model;
      // A hair higher, as the building is when it is packed.
      const occluder = cores.length === 0 ? null : { cores, recess, top: 1.01 * bounds[5] };
      return { ...buildingBody(model), occluder, problems, kept };
    },
  });
  if (alone !== null) return site.buildings.filter(({ id }) => id === alone).map(building);
  const plain = (kind: Source['kind'], item: { id: string }, at: Point, look: Source['look']): Source => ({
    kind,
    id: item.id,
    at,
    version: item,
    hasDetail: kind === 'furniture',
    look,
  });
  return [
    ...site.buildings.map(building),
    ...site.obstacles.map((item) => plain('obstacle', item, item.outline[0], () => obstacleBody(item))),
    ...site.walls.map((item) => plain('wall', item, item.line[0], () => wallBody(item))),
    ...site.furniture.map((item) =>
      plain('furniture', item, item.at, (detailed) => furnitureBody(item, detailed)),
    ),
  ];
}
