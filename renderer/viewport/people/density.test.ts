import { expect, test } from 'vitest';
import { DensityGauge } from './density.ts';

const SIDE = 41;

const lattice = (density: number, east: number) =>
  Array.from({ length: SIDE * SIDE }, (_, i) => [
    east + (i % SIDE) / Math.sqrt(density),
    -Math.floor(i / SIDE) / Math.sqrt(density),
  ]).flat();

test('the middle of an even crowd reads its density, however far from another it is', () => {
  const gauge = new DensityGauge();
  const middle = (SIDE * SIDE - 1) / 2;
  for (const [one, other] of [
    [1, 4],
    [5, 2],
  ]) {
    // prettier-ignore
    const densities = gauge.measure(new Float32Array([...lattice(one, 0), ...lattice(other, 5120), NaN, NaN]));
    expect(densities[middle] / one).toBeCloseTo(1, 0.8);
    expect(densities[middle + SIDE * SIDE] / other).toBeCloseTo(1, 0.8);
  }
});

test('somebody alone reads as sparse', () => {
  expect(
    new DensityGauge().measure(Float32Array.of(0, 0, 30.6, 0.6)).every((density) => density < 0.45),
  ).toBe(true);
});
