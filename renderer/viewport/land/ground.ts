import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  type ShaderMaterial,
  type Texture,
} from 'three';
import { buildSurfaces } from '../../../shared/city/massing/surfaces.ts';
import { union } from '../../../shared/geometry/regions.ts';
import { solid, type Point, type Polygon } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Content, Part, PartHost } from '../frame/part.ts';
import { flatTriangles } from '../scene/triangles.ts';
import { pavingMaterial, PAVINGS, type PavingKind } from './pavings.ts';
import { roadways } from './roadways.ts';

const KINDS = Object.keys(PAVINGS) as PavingKind[];

/** After the sky, and before whatever is laid on the ground. */
const DRAWING_ORDER = -20;

interface Layer {
  mesh: Mesh;
  /** Banks, treads and arrows. */
  strokes: LineSegments<BufferGeometry, LineBasicMaterial>;
  flat: MeshBasicMaterial;
  paved: ShaderMaterial | null;
}

function reshape(object: Mesh | LineSegments, positions: Float32Array, triangles?: Uint32Array): void {
  object.geometry.dispose();
  object.geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(triangles ? new BufferAttribute(triangles, 1) : null);
  object.visible = positions.length > 0;
}

/** The ground and what lies flat on it: in plain colours in plan, and paved and lit in 3D. */
export class GroundPart implements Part {
  readonly city = new Group();
  private readonly host: PartHost;
  private readonly layers = new Map<PavingKind, Layer>();
  /** What each group of layers was made from. */
  private readonly made = new Map<string, unknown[]>();

  constructor(host: PartHost) {
    this.host = host;
    for (const [i, kind] of KINDS.entries()) {
      const flat = new MeshBasicMaterial({ depthWrite: false });
      const opacity = kind === 'water' ? 0.15 : 0.75;
      const strokes = new LineSegments(
        new BufferGeometry(),
        new LineBasicMaterial({ opacity, transparent: true, depthWrite: false }),
      );
      const mesh = new Mesh(new BufferGeometry(), flat);
      [mesh.renderOrder, strokes.visible] = [DRAWING_ORDER + i, false];
      this.city.add(mesh.add(strokes));
      this.layers.set(kind, { mesh, strokes, flat, paved: null });
    }
  }

  show({ project: { site }, stage: { origin }, view, palette, alone }: Content): void {
    const [roads, water, slopes] = alone === null ? [site.roads, site.water, site.slopes] : [];
    const fill = (kind: PavingKind, polygons: Polygon[]): void =>
      this.reshape(kind, flatTriangles(polygons, origin));
    if (this.differs('ground', [site.boundary, origin])) fill('ground', union([solid(site.boundary)]));
    if (this.differs('climbs', [slopes, origin])) this.lay(['ramp', 'stair'], { slopes }, origin);
    if (this.differs('water', [water, origin])) this.lay(['water'], { water }, origin);
    if (this.differs('roads', [roads, origin, view])) {
      const paved = roads?.filter(({ kind }) => kind !== 'crossing' || view !== '3d');
      this.lay(['road', 'pavement'], { roads: paved }, origin);
      const { road, ...edges } = roadways(view === '3d' ? (roads ?? []) : []);
      if (view === '3d') fill('road', road);
      for (const kind of ['kerb', 'gutter', 'dashes'] as const) fill(kind, edges[kind]);
    }
    const colours: Partial<Record<PavingKind, string>> = { ground: palette.ground, ...palette.surfaces };
    for (const [kind, layer] of this.layers) {
      layer.flat.color.set(colours[kind] ?? palette.ground);
      layer.strokes.material.color.set(view === 'plan' ? palette.fence : 0x3c3a36);
      const isPaved = view === '3d' && layer.mesh.visible;
      layer.mesh.material = isPaved ? (layer.paved ??= pavingMaterial(kind, this.host)) : layer.flat;
    }
  }

  dispose(): void {
    for (const { mesh, strokes, flat, paved } of this.layers.values()) {
      const pattern = paved?.uniforms.pattern.value as Texture | undefined;
      for (const owned of [mesh.geometry, strokes.geometry, strokes.material, flat, paved, pattern])
        owned?.dispose();
    }
  }

  private differs(group: string, inputs: unknown[]): boolean {
    const before = this.made.get(group);
    this.made.set(group, inputs);
    return !before || inputs.some((input, i) => input !== before[i]);
  }

  private reshape(
    kind: PavingKind,
    positions: Float32Array,
    triangles?: Uint32Array,
    lines?: Float32Array,
  ): void {
    const layer = this.layers.get(kind);
    if (!layer) return;
    reshape(layer.mesh, positions, triangles);
    reshape(layer.strokes, lines ?? new Float32Array());
  }

  private lay(
    kinds: PavingKind[],
    { roads = [], water = [], slopes = [] }: Partial<Site>,
    origin: Point,
  ): void {
    const surfaces = buildSurfaces({ roads, water, slopes }, origin);
    for (const kind of kinds) {
      const {
        positions = new Float32Array(),
        triangles,
        lines,
      } = surfaces.find((each) => each.kind === kind) ?? {};
      this.reshape(kind, positions, triangles, lines);
    }
  }
}
