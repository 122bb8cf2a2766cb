/**
 * What buildings hide from one place. True is certain and false is not. Coordinates are metres from the scene's
 * origin. No question allocates.
 */
export interface Occlusion {
  hidesPerson(x: number, y: number): boolean;
  /** What `hidesPerson` says all over a square, given by its middle and half its side. `some` promises nothing. */
  hidesPeople(x: number, y: number, half: number): 'all' | 'none' | 'some';
  /** A box that stands on the ground. */
  hidesBox(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean;
}

/** Metres. Everybody fits in this upright cylinder, whatever their pose. */
export const PERSON = { radius: 0.9, height: 2.4 };
