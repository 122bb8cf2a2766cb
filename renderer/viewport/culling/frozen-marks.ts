import {
  BufferGeometry,
  DataTexture,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  Vector3,
} from 'three';
import { ringContains } from '../../../shared/geometry/measure.ts';
import type { Frame, Part } from '../frame/part.ts';

/** Red, green, blue and alpha of the ground that buildings hide. */
const HIDDEN_GROUND = [150, 80, 220, 110] as const;
const FROZEN_CAMERA = '#1f6fff';

const TEXELS = 512;

/** Of the site's radius. */
const CONE_LENGTH = 0.08;

/** While the camera is frozen: where it stands, and the ground in its view that is culled as hidden. */
export class FrozenMarks implements Part {
  private readonly texture = new DataTexture(null, TEXELS, TEXELS);
  private readonly ground = new Mesh(
    new PlaneGeometry(2, 2),
    new MeshBasicMaterial({ map: this.texture, transparent: true, depthWrite: false }),
  );
  private readonly cone = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ color: FROZEN_CAMERA, transparent: true, depthTest: false, depthWrite: false }),
  );
  readonly city = new Group().add(this.ground, this.cone);
  private shown: unknown[] = [];

  prepare(frame: Frame): void {
    const { content, occluders, counts } = frame;
    this.city.visible = content.settings.frozen;
    const inputs = this.city.visible ? [content, occluders, counts.visibility.cellSize] : [];
    if (inputs.length === this.shown.length && inputs.every((input, i) => input === this.shown[i])) return;
    this.shown = inputs;
    if (!this.city.visible) return;
    this.shade(frame);
    this.outline(frame);
  }

  dispose(): void {
    for (const { geometry, material } of [this.ground, this.cone]) {
      geometry.dispose();
      material.dispose();
    }
    this.texture.dispose();
  }

  private shade({ culler, content: { stage, project } }: Frame): void {
    const { radius, origin } = stage;
    const data = new Uint8Array(4 * TEXELS * TEXELS);
    const metres = (texel: number): number => radius * ((2 * texel + 1) / TEXELS - 1);
    for (let i = 0; culler.occlusion && i < TEXELS * TEXELS; i++) {
      const x = metres(i % TEXELS);
      const y = metres(Math.floor(i / TEXELS));
      if (!culler.occlusion.hidesPerson(x, y) || !culler.seesBall(x, y, 1, 1)) continue;
      if (ringContains(project.site.boundary, x + origin[0], y + origin[1])) data.set(HIDDEN_GROUND, 4 * i);
    }
    this.texture.image.data = data;
    this.texture.needsUpdate = true;
    this.ground.scale.setScalar(radius);
    this.ground.position.z = 0.05;
  }

  private outline({ culler: { camera, eye, perspective }, content: { stage } }: Frame): void {
    const corners = [0, 1, 3, 2].map((i) =>
      new Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, 0)
        .unproject(camera)
        .sub(eye)
        .setLength(CONE_LENGTH * stage.radius)
        .add(eye),
    );
    this.cone.visible = perspective;
    this.cone.frustumCulled = false;
    this.cone.geometry.setFromPoints(
      corners.flatMap((corner, i) => [eye, corner, corner, corners[(i + 1) % 4]]),
    );
  }
}
