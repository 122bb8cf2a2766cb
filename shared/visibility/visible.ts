/**
 * What may be seen from one place. False is certain and true is not. Coordinates are metres from the scene's
 * origin. Neither question allocates.
 */
export interface Visible {
  /** Somebody standing here, or their shadow on the ground. */
  person(x: number, y: number): boolean;
  /** Anything in this box, which stands on the ground. */
  box(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean;
}

/** Metres. Everybody fits in this upright cylinder, whatever their pose. */
export const PERSON = { radius: 0.9, height: 2.4 };

export const EVERYTHING: Visible = { person: () => true, box: () => true };
