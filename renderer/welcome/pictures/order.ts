import type { Theme } from '../../viewport/types.ts';

/** Pixels: twice what a card shows. */
export const PICTURE_SIZE = { width: 480, height: 256 };

export interface PictureOrder {
  /** Null for a generated district. */
  template: string | null;
  theme: Theme;
}
