import { DirectionalLight, Group, HemisphereLight, Vector3 } from 'three';
import type { Stage } from '../camera/lens.ts';
import type { Pose } from '../camera/pose.ts';
import type { Palette } from '../palette.ts';
import type { View } from '../types.ts';

/** An afternoon sun in the south-west. */
const TO_SUN = new Vector3(-0.58, -0.36, 0.73).normalize();

const SHADOW_PIXELS = 2048;

/** Metres: the smallest radius that the shadows cover. */
const LEAST_REACH = 60;

/** Sun and sky. Shadows cover what the camera is near, so they stay sharp on a site of any size. */
export class Daylight {
  // three.js divides diffuse light by π.
  private readonly sun = new DirectionalLight(undefined, Math.PI);
  private readonly sky = new HemisphereLight(undefined, undefined, Math.PI);
  readonly group = new Group().add(this.sun, this.sun.target, this.sky);
  private covered = '';

  constructor() {
    this.sky.position.set(0, 0, 1);
    this.sun.castShadow = true;
    this.sun.shadow.autoUpdate = false;
    this.sun.shadow.mapSize.setScalar(SHADOW_PIXELS);
    this.sun.shadow.camera.up.set(0, 0, 1);
  }

  setPalette({ sun, sky, bounce }: Palette): void {
    this.sun.color.set(sun);
    this.sky.color.set(sky);
    this.sky.groundColor.set(bounce);
  }

  /** A plan keeps only a hint of its shadows, which could be taken for things on the ground. */
  setView(view: View): void {
    this.sun.shadow.intensity = view === 'plan' ? 0.3 : 0.8;
  }

  forgetShadows(): void {
    this.covered = '';
  }

  /** Moves in coarse steps, because each one draws the shadows again. */
  follow({ target, distance }: Pose, { origin, radius, height }: Stage): void {
    const wanted = LEAST_REACH * 2 ** Math.max(0, Math.ceil(Math.log2((1.2 * distance) / LEAST_REACH)));
    const reach = Math.min(wanted, radius);
    const snap = (metres: number): number =>
      wanted < radius ? (Math.round((4 * metres) / reach) * reach) / 4 : 0;
    const [x, y] = [snap(target[0] - origin[0]), snap(target[1] - origin[1])];
    const cover = `${x} ${y} ${reach}`;
    if (cover === this.covered) return;
    this.covered = cover;

    const { shadow } = this.sun;
    const standOff = 2 * (reach + height);
    this.sun.target.position.set(x, y, 0);
    this.sun.position.copy(this.sun.target.position).addScaledVector(TO_SUN, standOff);
    Object.assign(shadow.camera, {
      left: -reach,
      right: reach,
      bottom: -reach,
      top: reach,
      far: 2 * standOff,
    });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = (4 * reach) / SHADOW_PIXELS;
    shadow.needsUpdate = true;
  }

  dispose(): void {
    this.sun.dispose();
  }
}
