import { Color, DataTexture, LinearSRGBColorSpace } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Colouring } from '../frame/settings.ts';
import { CULLED_COLOURS, TINT, tintOfTarget, TOP, type Key } from './colouring.ts';
import { DensityGauge } from './density.ts';
import { SPEED_STEP } from './motion.ts';

function scale(tints: Uint8Array, values: Uint8Array | Float32Array, top: number): void {
  const factor = TINT.top / top;
  for (let i = 0; i < tints.length; i++) tints[i] = Math.min(TINT.top, (values[i] * factor + 0.5) | 0);
}

/** Everybody's tint, and the colours that tints stand for. */
export class Tints {
  private readonly texels = new Uint8Array(4 * 256);
  readonly texture = new DataTexture(this.texels, 256, 1);
  private readonly gauge = new DensityGauge();
  private tints = new Uint8Array(0);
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
  of(snapshot: Snapshot, colouring: Colouring): Uint8Array {
    if (this.last?.snapshot === snapshot && this.last.colouring === colouring) return this.tints;
    this.last = { snapshot, colouring };
    const { speeds, roles, targets, positions } = snapshot;
    if (this.tints.length !== speeds.length) this.tints = new Uint8Array(speeds.length);
    const { tints } = this;
    if (colouring === 'density') scale(tints, this.gauge.measure(positions), TOP.density);
    else if (colouring === 'role') for (let i = 0; i < tints.length; i++) tints[i] = roles?.[i] ?? 0;
    else if (colouring === 'exit')
      for (let i = 0; i < tints.length; i++) tints[i] = tintOfTarget(targets?.[i] ?? 0);
    else if (colouring !== 'natural') scale(tints, speeds, TOP.speed / SPEED_STEP);
    return tints;
  }
}
