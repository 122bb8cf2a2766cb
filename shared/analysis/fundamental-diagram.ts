// What a measuring area's samples come to.
import type { AreaSample } from '../drill/result.ts';
import { sumOf } from '../maths/numbers.ts';

export interface AreaMeans {
  /** Persons/m². */
  density: number;
  /** m/s. Null if nobody was timed. */
  speed: number | null;
}

interface DiagramPoint {
  seconds: number;
  density: number;
  speed: number;
  /** Persons/(m·s): density times speed. */
  flow: number;
}

/** Seconds that one point of a diagram stands for. A single frame holds too few steps to mean much. */
const POINT_SECONDS = 2;

/** Between two times. Every frame counts alike in the density, and every person in a frame in the speed. */
export function meansOver(samples: readonly AreaSample[], from = -Infinity, to = Infinity): AreaMeans {
  const within = samples.filter(({ seconds }) => seconds >= from && seconds <= to);
  const heads = sumOf(within.map(({ density, speed }) => (speed === null ? 0 : density)));
  return {
    density: sumOf(within.map(({ density }) => density)) / (within.length || 1),
    speed: heads > 0 ? sumOf(within.map(({ density, speed }) => density * (speed ?? 0))) / heads : null,
  };
}

/** The means while anybody was in the area, and the highest density. */
export function whileOccupied(samples: readonly AreaSample[]): AreaMeans & { peakDensity: number } {
  const occupied = samples.filter(({ density }) => density > 0);
  const peakDensity = occupied.reduce((peak, { density }) => Math.max(peak, density), 0);
  return { ...meansOver(occupied), peakDensity };
}

export function fundamentalDiagram(samples: readonly AreaSample[]): DiagramPoint[] {
  const windows = new Map<number, AreaSample[]>();
  for (const sample of samples) {
    const seconds = POINT_SECONDS * Math.floor(sample.seconds / POINT_SECONDS + 1e-9);
    if (!windows.get(seconds)?.push(sample)) windows.set(seconds, [sample]);
  }
  return [...windows].flatMap(([seconds, within]) => {
    const { density, speed } = meansOver(within);
    return speed === null ? [] : [{ seconds, density, speed, flow: density * speed }];
  });
}
