/** What a frame's people are drawn with, beside the frame itself. */
export interface Orders {
  tints: Uint8Array;
  /** From 0 for people's own colours to 1 for their tints. */
  tinting: number;
  /** Whether dots show through buildings, so that none may be culled. */
  seeThrough: boolean;
  /** Whether dots that lie under others may be left out. */
  thins: boolean;
  /** From somebody's feet to the tip of their shadow. */
  shadow: [x: number, y: number];
}
