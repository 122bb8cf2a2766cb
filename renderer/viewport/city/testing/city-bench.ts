import {
  PerspectiveCamera,
  Vector2,
  type BufferGeometry,
  type DataTexture,
  type Mesh,
  type ShaderMaterial,
} from 'three';
import type { Project } from '../../../../shared/project/project.ts';
import type { Viewpoint } from '../../../../shared/project/views.ts';
import type { Occlusion } from '../../../../shared/visibility/occlusion.ts';
import { hold, type HeldFiles } from '../../../store/files.ts';
import { placeAt } from '../../camera/lens.ts';
import { stageOf } from '../../camera/stage.ts';
import { noCounts } from '../../frame/counts.ts';
import { Culler } from '../../frame/culler.ts';
import type { Content, Frame, PartHost } from '../../frame/part.ts';
import { DEFAULT_SETTINGS, type Techniques } from '../../frame/settings.ts';
import { createLightUniforms } from '../../light/uniforms.ts';
import { CityDeriver } from '../derive/deriver.ts';
import { TEXTURE_SIZE, type CityChange } from '../derive/messages.ts';
import { CityPart } from '../part.ts';
import { NO_CITY } from '../status.ts';

export const rulesFile = (text: string): HeldFiles =>
  new Map([['rules/own.xml', hold(new TextEncoder().encode(text))]]);

/** The city's part with its deriver in this thread, and no GPU. */
export class CityBench {
  status = NO_CITY;
  changes: CityChange[] = [];
  built: string[] = [];
  /** How often the part has asked for another picture. */
  redraws = 0;
  /** What the next request throws. */
  fault: Error | null = null;
  readonly part: CityPart;
  private content?: Content;

  constructor() {
    const host = { light: createLightUniforms(), software: false, reshadow() {} } as PartHost;
    host.redraw = () => (this.redraws += 1);
    host.report = (status) => (this.status = status);
    this.part = new CityPart(host, () => {
      const deriver = new CityDeriver(() => Promise.resolve(new Uint8ClampedArray(4 * TEXTURE_SIZE ** 2)));
      return {
        change: (change) => {
          this.changes.push(change);
          return this.fault ? Promise.reject(this.fault) : deriver.change(structuredClone(change));
        },
        build: (name) => {
          this.built.push(name);
          return deriver.build(name);
        },
        dispose() {},
      };
    });
  }

  show(project: Project, files: HeldFiles = new Map(), alone: string | null = null) {
    const stage = stageOf(project.site, this.content?.stage);
    this.content = { project, files, stage, alone, view: '3d', settings: DEFAULT_SETTINGS } as Content;
    [this.built, this.changes] = [[], []];
    this.part.show(this.content);
    return this.part.ready();
  }

  /** Waits for whatever the view needs. */
  async look(viewpoint: Viewpoint, switches: Partial<Techniques> = {}, occlusion: Occlusion | null = null) {
    let seen;
    do {
      await this.part.ready();
      seen = this.glance(viewpoint, null, switches, occlusion);
    } while (this.status.busy);
    return seen;
  }

  /** One frame, with what there is. */
  glance(
    viewpoint: Viewpoint,
    now: number | null,
    switches: Partial<Techniques> = {},
    occlusion: Occlusion | null = null,
  ) {
    const techniques = { ...DEFAULT_SETTINGS.techniques, ...switches };
    const content = { ...this.content!, settings: { ...DEFAULT_SETTINGS, techniques } };
    const [camera, culler, counts] = [new PerspectiveCamera(), new Culler(), noCounts()];
    placeAt(camera, viewpoint, content.stage, 16 / 9);
    culler.aim(camera, 720);
    culler.begin(techniques);
    culler.occlusion = occlusion;
    this.part.prepare({
      content,
      culler,
      counts,
      now,
      size: new Vector2(1280, 720),
      drawsCity: true,
    } as Frame);
    const drawn = (this.part.city.children as Mesh[]).filter(({ visible }) => visible);
    const triangles = drawn.reduce((sum, { geometry }) => sum + geometry.drawRange.count / 3, 0);
    return { ...counts.buildings, calls: drawn.length, triangles };
  }

  /** The greatest share of its pixels that any piece's facades have, as the shaders read it. */
  get facadeShare(): number {
    const { material } = this.part.city.children[0] as Mesh<BufferGeometry, ShaderMaterial>;
    return Math.max(...((material.uniforms.fades.value as DataTexture).image.data as Uint8Array)) / 255;
  }
}
