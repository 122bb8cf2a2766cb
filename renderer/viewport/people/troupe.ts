import type { Ray } from 'three';
import { mix } from '../../../shared/maths/blending.ts';
import type { Frame, PartHost, Whereabouts } from '../frame/part.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { Atlas } from './baking/atlas.ts';
import { Cast, type LoadedFigure } from './baking/cast.ts';
import { Supplier } from './baking/supplier.ts';
import type { Crafts } from './baking/workshop.ts';
import { CrowdCells } from './cells.ts';
import { Dresser } from './dresser.ts';
import { Batches } from './drawing/batches.ts';
import type { Uniforms } from './drawing/materials.ts';
import { marshal } from './marshal.ts';
import type { Orders } from './orders.ts';
import { BEARING, CrowdMotion } from './motion.ts';
import { pickPerson } from './picking.ts';
import { PlayedPoses } from './played/played.ts';
import { Survey } from './survey.ts';
import type { Tints } from './tints.ts';

/** A crowd drawn with one cast of figures. Another cast makes another troupe. */
export class Troupe {
  readonly motion: CrowdMotion;
  readonly batches: Batches;
  readonly supplier: Supplier;
  readonly atlas: Atlas;
  private readonly cast: Cast;
  private readonly cells = new CrowdCells();
  private readonly survey = new Survey();
  private readonly dresser: Dresser;
  private readonly played = new PlayedPoses();

  constructor(
    { renderer, wake }: PartHost,
    own: readonly LoadedFigure[],
    crafts: Crafts,
    uniforms: Uniforms,
  ) {
    const cast = (this.cast = new Cast(own));
    const atlas = new Atlas(cast.figures.length, renderer.extensions.has('WEBGL_compressed_texture_s3tc'));
    const textures = { wardrobe: cast.wardrobe, pictures: atlas.pictures, pictureIndex: atlas.index };
    this.atlas = atlas;
    this.motion = new CrowdMotion(cast);
    this.batches = new Batches(cast.figures, { ...uniforms, ...textures, played: this.played.uniform });
    this.supplier = new Supplier(cast, atlas, crafts, wake);
    this.dresser = new Dresser(this.motion, this.survey, this.batches, this.supplier, this.played);
  }

  /** Does what is needed only once for each snapshot. */
  takeIn({ snapshot, towards, now }: Frame, tints: Tints): void {
    const { motion } = this;
    if (now === null) motion.hold(snapshot, towards?.snapshot ?? null);
    else motion.receive(snapshot, now);
    this.cells.sort(motion);
    this.batches.swarm.load(motion, tints);
  }

  arrange(frame: Frame, orders: Orders): void {
    const { motion, cells, survey, batches, supplier, dresser } = this;
    motion.share = frame.now === null ? (frame.towards?.share ?? 0) : motion.shareAt(frame.now);
    survey.take(frame, orders, motion, cells, this.cast.figures);
    batches.swarm.glide.set(survey.offset[0], survey.offset[1], motion.share);
    batches.clear();
    supplier.beginFrame();
    dresser.begin(frame);
    marshal(frame, orders, { motion, cells, survey }, batches, dresser);
    supplier.endFrame();
    batches.flush();
  }

  locate(person: number, share: number, sceneOrigin: Point): Whereabouts | null {
    const { motion } = this;
    const { shown, from, to } = motion;
    if (!shown || !Number.isFinite(shown.positions[2 * person])) return null;
    const [x, y] = [0, 1].map(
      (axis) =>
        shown.origin[axis] -
        sceneOrigin[axis] +
        mix(from.places[2 * person + axis], to.places[2 * person + axis], share),
    );
    const [east, north] = [BEARING.east, BEARING.north].map((part) => motion.bearingOf(person, part, share));
    return { x, y, heading: Math.atan2(north, east) };
  }

  pick(ray: Ray, slack: (metres: number) => number): { person: number; metres: number } | null {
    return pickPerson(this.motion, this.survey.offset, ray, slack);
  }

  dispose(): void {
    this.supplier.close();
    for (const owned of [this.batches, this.atlas, this.cast.wardrobe.value, this.played.uniform.value])
      owned.dispose();
  }
}
