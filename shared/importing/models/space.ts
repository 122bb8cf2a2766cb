/** Why a cell is blocked: something stands in it, or it lies in a gap too narrow for anybody. A free one is 0. */
export const [SOLID, CRACK] = [1, 2];

/** What either method finds, cell by cell. */
export interface WalkableSpace {
  /** Whether the model has ground. If not, empty space is ground. */
  modelled: boolean;
  /** The height of the ground, also under buildings. */
  level: Float32Array;
  blocked: Uint8Array;
  /** A cell in which a covered way runs into the side of a walkable deck above it. */
  underpass?: number;
}
