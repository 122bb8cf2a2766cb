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
  const across = Math.abs(x);
  const up = Math.abs(y);
  const steep = Number(up >= across);
  const ratio = (steep * across + (1 - steep) * up) / (steep * up + (1 - steep) * across);
  const quadrant = mirrored(ratio * (0.125 + 0.0435 * (1 - ratio)), 0.25, steep);
  const whole = mirrored(mirrored(quadrant, 0.5, Number(x < 0)), 1, Number(y < 0));
  return whole === 1 ? 0 : whole;
}

/** `span - turns` if `flip` is 1. A branch would be guessed wrong for every other person of a crowd. */
const mirrored = (turns: number, span: number, flip: number): number => flip * span + (1 - 2 * flip) * turns;
