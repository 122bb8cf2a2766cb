// What stands round each building. Everything is worked out when it is first asked for.
import { indexBoxes, type BoxSearch } from '../../../geometry/box-index.ts';
import { boundsOfPolygons, polygonContains, ringContains, signedArea } from '../../../geometry/measure.ts';
import { grow, union } from '../../../geometry/regions.ts';
import { distanceToRing } from '../../../geometry/ring-distance.ts';
import { ringsOf, type Bounds, type Point, type Polygon, type Ring } from '../../../geometry/shapes.ts';
import type { Building, Site } from '../../../project/site.ts';
import { footprintOf, HEADROOM } from '../../footprint.ts';
import { fingerprint } from '../../grammar/fingerprint.ts';
import { volumesOf, type Volume } from './volumes.ts';

/** Metres within which two buildings stand against each other. */
export const TOUCHING = 0.35;

/** Square metres. A larger space between buildings is a square or a park. */
const LARGEST_YARD = 6000;

/** In a larger block no yards are looked for, so that one building stays quick to derive. */
const LARGEST_BLOCK = 300;

/** Buildings that touch, directly or through others. */
interface Block {
  members: Building[];
  yards?: Ring[];
  key?: string;
}

const piecesOf = (building: Building): Polygon[] => [...footprintOf(building), ...building.parts];

const isWithin = ([minX, minY, maxX, maxY]: Bounds, [x, y]: Point): boolean =>
  x >= minX - TOUCHING && x <= maxX + TOUCHING && y >= minY - TOUCHING && y <= maxY + TOUCHING;

export class Surroundings {
  private readonly standing: Building[];
  private readonly search: BoxSearch;
  private readonly barriers: Polygon[];
  private readonly searchBarriers: BoxSearch;
  private readonly volumes = new Map<Building, Volume[]>();
  private boundaryKey?: string;
  private readonly blocks = new Map<Building, Block>();

  constructor(private readonly site: Site) {
    this.standing = site.buildings.filter(({ underground }) => !underground);
    this.search = indexBoxes(this.standing.length, (i) => boundsOfPolygons(piecesOf(this.standing[i])));
    this.barriers = [...site.obstacles, ...site.water];
    this.searchBarriers = indexBoxes(this.barriers.length, (i) => boundsOfPolygons([this.barriers[i]]));
  }

  volumesOf(building: Building): Volume[] {
    const volumes = this.volumes.get(building) ?? volumesOf(building);
    this.volumes.set(building, volumes);
    return volumes;
  }

  /** Its own volumes, and those of the buildings near enough to touch it. */
  volumesAround(building: Building): Volume[] {
    return [building, ...this.near(building)].flatMap((one) => this.volumesOf(one));
  }

  /** The open spaces that its block encloses. */
  yardsOf(building: Building): Ring[] {
    const block = this.blockOf(building);
    const walled = block.members.filter(({ minHeight }) => minHeight < HEADROOM);
    return (block.yards ??=
      walled.length < 2 || walled.length > LARGEST_BLOCK
        ? []
        : grow(union(walled.flatMap(footprintOf)), TOUCHING)
            .flatMap(({ holes }) => holes)
            .filter((hole) => Math.abs(signedArea(hole)) < LARGEST_YARD));
  }

  /** Could someone stand there, as far as the boundary, obstacles and water go? */
  isOpen([x, y]: Point): boolean {
    const isBarred = this.searchBarriers(x, y, x, y).some((i) => polygonContains(this.barriers[i], x, y));
    return !isBarred && ringContains(this.site.boundary, x, y);
  }

  /** Differs whenever anything does that the answers for this building depend on. */
  keyOf(building: Building): string {
    const block = this.blockOf(building);
    block.key ??= fingerprint(
      JSON.stringify(block.members.map((member) => [footprintOf(member), member.minHeight])),
    );
    const near = this.near(building).map((one) => [footprintOf(one), one.parts, one.minHeight, one.height]);
    const [minX, minY, maxX, maxY] = boundsOfPolygons(piecesOf(building));
    const barriers = this.searchBarriers(minX - 1, minY - 1, maxX + 1, maxY + 1).toSorted((a, b) => a - b);
    return (
      block.key +
      JSON.stringify([near, barriers.map((i) => ringsOf(this.barriers[i]))]) +
      (this.boundaryKey ??= fingerprint(this.site.boundary.join()))
    );
  }

  private near(building: Building): Building[] {
    const [minX, minY, maxX, maxY] = boundsOfPolygons(piecesOf(building));
    return this.search(minX - TOUCHING, minY - TOUCHING, maxX + TOUCHING, maxY + TOUCHING)
      .toSorted((a, b) => a - b)
      .map((i) => this.standing[i])
      .filter(({ id }) => id !== building.id);
  }

  private blockOf(building: Building): Block {
    const known = this.blocks.get(building);
    if (known) return known;
    const members = new Map([[building.id, building]]);
    for (const member of members.values()) {
      for (const other of this.near(member)) {
        if (!members.has(other.id) && (reaches(member, other) || reaches(other, member)))
          members.set(other.id, other);
      }
    }
    const block = { members: [...members.values()].toSorted((a, b) => (a.id < b.id ? -1 : 1)) };
    for (const member of block.members) this.blocks.set(member, block);
    return block;
  }
}

/** Does a corner of the one lie on or in the other? */
function reaches(one: Building, other: Building): boolean {
  const pieces = footprintOf(other);
  const extent = boundsOfPolygons(pieces);
  const touches = (point: Point): boolean =>
    pieces.some(
      (piece) =>
        polygonContains(piece, ...point) ||
        ringsOf(piece).some((ring) => distanceToRing(ring, point) <= TOUCHING),
    );
  return footprintOf(one).some(({ outline }) =>
    outline.some((point) => isWithin(extent, point) && touches(point)),
  );
}
