import { Group, LinearSRGBColorSpace, type Color, type Ray } from 'three';
import type { Content, Frame, Part, PartHost, Whereabouts } from '../frame/part.ts';
import type { LoadedFigure } from './baking/cast.ts';
import { OwnFigures } from './baking/own-figures.ts';
import { workshopInWorker, type Workshop } from './baking/workshop.ts';
import { keyOf, overviewFrom, tintingOf } from './colouring.ts';
import { CrowdUniforms, setEdges, type Edges, type Uniforms } from './drawing/materials.ts';
import { createRing } from './drawing/ring.ts';
import { LOWEST_SUN } from './drawing/shadows.ts';
import type { Orders } from './orders.ts';
import { Tints } from './tints.ts';
import { Troupe } from './troupe.ts';

/** Metres, for the length of shadows. */
const TALLEST = 2.3;

type StandingOrders = Omit<Orders, 'tints'>;

function edgesOf({ smooth, now, share }: Frame): Edges {
  if (share.of > 1) return 'hard';
  if (smooth) return 'samples';
  return now === null ? 'hard' : 'blended';
}

/** The crowd's part of the picture. It costs nothing until there is somebody to draw. */
export class People implements Part {
  readonly crowd = new Group();
  private readonly own = new CrowdUniforms();
  private readonly tints = new Tints();
  private readonly uniforms: Uniforms;
  private readonly ring: ReturnType<typeof createRing>;
  private readonly host: PartHost;
  private readonly workshop: Workshop;
  private readonly ownFigures: OwnFigures;
  private troupe: Troupe | null = null;
  private loaded: LoadedFigure[] = [];
  private loading: Promise<unknown> | null = null;
  private content: Content | null = null;
  private last: { frame: Frame; orders: StandingOrders } | null = null;

  constructor(host: PartHost, workshop: Workshop = workshopInWorker()) {
    this.host = host;
    this.workshop = workshop;
    this.ownFigures = new OwnFigures(workshop);
    this.own.tints.value = this.tints.texture;
    const { light, cityColour, cityDepth } = host;
    this.uniforms = { ...light, ...Object.fromEntries(Object.entries(this.own)), cityColour, cityDepth };
    this.ring = createRing(this.uniforms);
    this.crowd.add(this.ring);
  }

  show(content: Content): void {
    const { project, files, palette } = (this.content = content);
    this.tints.setKey(keyOf(content));
    (this.ring.material.uniforms.colour.value as Color).setStyle(palette.selection, LinearSRGBColorSpace);
    const loading: Promise<void> | undefined = this.ownFigures
      .load(project.figures ?? [], files)
      ?.then((loaded) => {
        if (this.loading !== loading) return;
        this.troupe?.dispose();
        [this.troupe, this.loaded, this.loading] = [null, loaded, null];
        this.host.wake();
      });
    if (loading) this.loading = loading;
  }

  prepare(frame: Frame): void {
    const { snapshot, now, content, culler } = frame;
    const { colouring, person, frozen } = content.settings;
    this.crowd.visible = snapshot !== null;
    if (!snapshot) {
      this.last = null;
      this.troupe?.supplier.beginFrame();
      return;
    }
    // A photograph has no legend, and shows only what can be seen.
    const overview = now === null ? 0 : culler.perspective ? overviewFrom(culler.eye.z) : 1;
    const tinting = tintingOf(colouring, overview);
    const seeThrough = frozen ? 0 : 0.3 * overview * tinting;
    const edges = edgesOf(frame);
    const { own } = this;
    own.pictureSize.value.copy(frame.size);
    own.pixelRatio.value = frame.pixelRatio;
    own.tinting.value = tinting;
    own.seeThrough.value = seeThrough;
    own.cutoff.value = edges === 'hard' ? 0.5 : 0.15;

    const { x, y, z } = this.host.light.toSun.value;
    const length = TALLEST / Math.max(z, LOWEST_SUN);
    const thins =
      frame.detail < 1 || (this.host.software && now !== null && content.settings.quality === 'auto');
    const orders: StandingOrders = {
      tinting,
      thins,
      seeThrough: seeThrough > 0,
      shadow: [-x * length, -y * length],
    };
    const troupe = this.arrange(frame, orders);
    const isNew = snapshot !== this.last?.frame.snapshot;
    this.last = { frame, orders };
    const { impostors, dots, swarm } = troupe.batches;
    const { share } = troupe.motion;
    setEdges(impostors.mesh.material, edges);
    for (const { material } of [dots.mesh, swarm.mesh]) {
      setEdges(material, edges === 'hard' ? edges : 'blended');
      material.depthTest = seeThrough === 0 && !frozen;
    }

    const chosen = person === null ? null : troupe.locate(person, share, content.stage.origin);
    this.ring.visible = chosen !== null;
    if (chosen) this.ring.position.set(chosen.x, chosen.y, 0);
    // A camera that follows somebody learns only now of a jump.
    if (now !== null && (share < 1 || (isNew && chosen))) this.host.wake();
  }

  async ready(): Promise<void> {
    while (this.loading) await this.loading;
    // The project's own figures may have come since the last frame, and need impostors too.
    if (this.last && !this.troupe) {
      const { frame, orders } = this.last;
      this.arrange({ ...frame, counts: structuredClone(frame.counts) }, orders);
    }
    await this.troupe?.supplier.ready();
  }

  restore(): void {
    this.troupe?.atlas.renew();
  }

  pickPerson(ray: Ray, slack: (metres: number) => number): { person: number; metres: number } | null {
    return this.crowd.visible ? (this.troupe?.pick(ray, slack) ?? null) : null;
  }

  locatePerson(person: number, now: number): Whereabouts | null {
    const { troupe, content } = this;
    return troupe && content && troupe.locate(person, troupe.motion.shareAt(now), content.stage.origin);
  }

  dispose(): void {
    this.loading = null;
    for (const owned of [this.troupe, this.tints.texture, this.ring.geometry, this.ring.material])
      owned?.dispose();
    this.workshop.close();
  }

  private arrange(frame: Frame, orders: StandingOrders): Troupe {
    if (!this.troupe) {
      this.troupe = new Troupe(this.host, this.loaded, this.workshop, this.uniforms);
      this.crowd.add(this.troupe.batches.group);
    }
    const { troupe } = this;
    troupe.supplier.gentle = this.host.software && frame.now !== null;
    const started = performance.now();
    if (frame.snapshot) this.tints.update(frame.snapshot, frame.content.settings.colouring);
    troupe.takeIn(frame, this.tints);
    frame.counts.snapshotMilliseconds = performance.now() - started;
    troupe.arrange(frame, { ...orders, tints: this.tints.tints });
    return troupe;
  }
}

export const createPeople = (host: PartHost): Part => new People(host);
