import { Color, DataTexture, LinearSRGBColorSpace } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Colouring } from '../frame/settings.ts';
import { CULLED_COLOURS, TINT, tintOfTarget, TOP, type Key } from './colouring.ts';
import { DensityGauge } from './density.ts';
import { SPEED_STEP } from './motion.ts';

const tintOfValue = (value: number, top: number): number =>
  Math.min(TINT.top, ((value * TINT.top) / top + 0.5) | 0);

const BY_SPEED = Uint8Array.from({ length: 256 }, (_, steps) => tintOfValue(steps, TOP.speed / SPEED_STEP));

function ofDensities(tints: Uint8Array, densities: Float32Array): void {
  for (let i = 0; i < tints.length; i++) tints[i] = tintOfValue(densities[i], TOP.density);
}

function ofSpeeds(tints: Uint8Array, speeds: Uint8Array): void {
  for (let i = 0; i < tints.length; i++) tints[i] = BY_SPEED[speeds[i]];
}

function ofTargets(tints: Uint8Array, targets: Uint16Array): void {
  for (let i = 0; i < tints.length; i++) tints[i] = tintOfTarget(targets[i]);
}

/** Everybody's tint, and the colours that tints stand for. */
export class Tints {
  private readonly texels = new Uint8Array(4 * 256);
  readonly texture = new DataTexture(this.texels, 256, 1);
  private readonly gauge = new DensityGauge();
  /** By person. */
  tints = new Uint8Array(0);
  /** Rises whenever they are worked out. */
  revision = 0;
  private last: { snapshot: Snapshot; colouring: Colouring } | null = null;

  setKey(key: Key): void {
    const colour = new Color();
    const set = (tint: number, css: string): void => {
      const { r, g, b } = colour.setStyle(css, LinearSRGBColorSpace);
      this.texels.set(
        [r, g, b, 1].map((channel) => Math.round(255 * channel)),
        4 * tint,
      );
    };
    for (let tint = 0; tint <= TINT.top; tint++) {
      set(
        tint,
        key.kind === 'scale' ? key.colourAt(tint / TINT.top) : (key.entries[tint] ?? key.entries[0]).colour,
      );
    }
    set(TINT.occluded, CULLED_COLOURS.occluded);
    set(TINT.outsideView, CULLED_COLOURS.outsideView);
    this.texture.needsUpdate = true;
  }

  /** Worked out once for a snapshot. */
  update(snapshot: Snapshot, colouring: Colouring): void {
    if (this.last?.snapshot === snapshot && this.last.colouring === colouring) return;
    this.last = { snapshot, colouring };
    this.revision++;
    const { speeds, roles, targets, positions } = snapshot;
    if (this.tints.length !== speeds.length) this.tints = new Uint8Array(speeds.length);
    const { tints } = this;
    if (colouring === 'density') ofDensities(tints, this.gauge.measure(positions));
    else if (colouring === 'auto' || colouring === 'speed') ofSpeeds(tints, speeds);
    else if (colouring === 'role' && roles) tints.set(roles);
    else if (colouring === 'exit' && targets) ofTargets(tints, targets);
    else tints.fill(0);
  }
}
