const LONGEST_BAR = 140;

/** The longest round length that fits. */
export function scaleBar(pixelsPerMetre: number): { pixels: number; text: string } {
  const room = LONGEST_BAR / pixelsPerMetre;
  const power = 10 ** Math.floor(Math.log10(room));
  const metres = Number((([5, 2].find((digit) => digit * power <= room) ?? 1) * power).toPrecision(1));
  return { pixels: metres * pixelsPerMetre, text: metres >= 1000 ? `${metres / 1000} km` : `${metres} m` };
}
