/** The unit vector at so many degrees anticlockwise from east. The same on every machine, and exact at right angles. */
export function unitAt(degrees: number): [x: number, y: number] {
  const quarters = Math.round(degrees / 90);
  const angle = ((degrees - 90 * quarters) * Math.PI) / 180;
  let [cos, sin] = [1, 1];
  for (let n = 16; n > 0; n -= 2) {
    cos = 1 - (cos * angle * angle) / (n * (n - 1));
    sin = 1 - (sin * angle * angle) / (n * (n + 1));
  }
  let [x, y] = [cos, sin * angle];
  for (let turn = ((quarters % 4) + 4) % 4; turn > 0; turn--) [x, y] = [0 - y, x];
  return [x, y];
}

/** The direction of a vector other than zero, in turns from 0 up to 1. Right to a quarter of a degree, and quick. */
export function turnsOf(x: number, y: number): number {
  const [across, up] = [Math.abs(x), Math.abs(y)];
  const ratio = across > up ? up / across : across / up;
  const octant = ratio * (0.125 + 0.0435 * (1 - ratio));
  const quadrant = across > up ? octant : 0.25 - octant;
  const half = x < 0 ? 0.5 - quadrant : quadrant;
  return y < 0 ? (1 - half) % 1 : half;
}
