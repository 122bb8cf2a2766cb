import { Group } from 'three';
import type { Figure } from '../../../../shared/figures/figure.ts';
import { DotBatch } from './dots.ts';
import { createImpostors } from './impostors.ts';
import type { Uniforms } from './materials.ts';
import { FigureMeshes } from './meshes.ts';
import type { QuadBatch } from './quads.ts';
import type { Records } from './records.ts';
import { createShadows } from './shadows.ts';
import { Swarm } from './swarm.ts';

/** A crowd's draw calls: one for each mesh in use, two for dots, and one each for impostors and shadows. */
export class Batches {
  readonly group = new Group();
  readonly impostors: QuadBatch;
  readonly shadows: QuadBatch;
  readonly dots: DotBatch;
  readonly swarm: Swarm;
  private readonly meshes: (FigureMeshes | undefined)[] = [];
  private readonly all: (QuadBatch | DotBatch | FigureMeshes['levels'][number])[];
  private readonly figures: readonly (Figure | null)[];
  private readonly uniforms: Uniforms;

  constructor(figures: readonly (Figure | null)[], uniforms: Uniforms) {
    this.figures = figures;
    this.uniforms = uniforms;
    this.impostors = createImpostors(uniforms);
    this.shadows = createShadows(uniforms);
    this.dots = new DotBatch(uniforms);
    this.swarm = new Swarm(uniforms);
    this.all = [this.impostors, this.shadows, this.dots];
    this.group.add(this.swarm.mesh, ...this.all.map(({ mesh }) => mesh));
  }

  /** The figure must have been made. */
  meshRecords(figure: number, level: number): Records {
    return (this.meshes[figure] ?? this.upload(figure)).levels[level].records;
  }

  clear(): void {
    for (const { records } of this.all) records.count = 0;
    this.swarm.count = 0;
  }

  flush(): void {
    for (const batch of this.all) batch.flush();
    this.swarm.flush();
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const owned of [this.impostors, this.shadows, this.dots, this.swarm, ...this.meshes])
      owned?.dispose();
  }

  private upload(number: number): FigureMeshes {
    const figure = this.figures[number];
    if (!figure) throw new Error(`Figure ${number} has not been made.`);
    const meshes = new FigureMeshes(figure, this.uniforms);
    // A fixed order, so that what was drawn earlier cannot settle a tie in depth.
    meshes.levels.forEach(({ mesh }, level) => (mesh.renderOrder += (level + number / 100) / 2));
    this.group.add(...meshes.levels.map(({ mesh }) => mesh));
    this.all.push(...meshes.levels);
    return (this.meshes[number] = meshes);
  }
}
