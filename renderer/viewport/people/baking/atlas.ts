import {
  CompressedArrayTexture,
  DataArrayTexture,
  DataTexture,
  FloatType,
  NearestFilter,
  RGBA_S3TC_DXT3_Format,
  RGBAFormat,
  type IUniform,
} from 'three';
import { ENTRY, SHEET_WIDTH, type Sheet } from '../../../../shared/figures/impostors/bake.ts';
import { REELS, VIEWS } from '../../../../shared/figures/impostors/views.ts';

/** Where each reel's frames start among a figure's, and then how many they all are. */
const STARTS = [...REELS, null].map((_, reel) =>
  REELS.slice(0, reel).reduce((sum, { frames }) => sum + frames, 0),
);

/** The index's row for a reel's first frame. */
export const firstRowOf = (figure: number, reel: number): number =>
  figure * STARTS[REELS.length] + STARTS[reel];

/** The place in an entry that `Sheet` leaves spare. Here it says where the sheet starts. */
const SHEET_START = 7;

type Pages = CompressedArrayTexture | DataArrayTexture;

/** All the sheets in one texture, end to end across its square layers, so that one call draws everybody. */
export class Atlas {
  readonly pictures: IUniform<Pages | null> = { value: null };
  /** A row for each frame, with an entry for each view. */
  readonly index: IUniform<DataTexture>;
  readonly compressed: boolean;
  private readonly entries: Float32Array;
  private readonly rowBytes: number;
  private bytes = new Uint8Array(0);
  private rows = 0;
  private uploaded = false;

  constructor(figures: number, compressed: boolean) {
    this.compressed = compressed;
    this.rowBytes = SHEET_WIDTH * (compressed ? 1 : 4);
    const frames = firstRowOf(figures, 0);
    this.entries = new Float32Array(frames * VIEWS * ENTRY);
    this.index = { value: new DataTexture(this.entries, (VIEWS * ENTRY) / 4, frames, RGBAFormat, FloatType) };
  }

  add(figure: number, reel: number, { height, bytes, index }: Sheet): void {
    const start = this.rows;
    this.rows += height;
    const layerBytes = SHEET_WIDTH * this.rowBytes;
    const layers = Math.ceil(this.rows / SHEET_WIDTH);
    if (layers * layerBytes > this.bytes.length) {
      const kept = this.bytes;
      this.bytes = new Uint8Array(Math.ceil(1.5 * layers) * layerBytes);
      this.bytes.set(kept);
      this.renew();
    }
    this.bytes.set(bytes, start * this.rowBytes);
    const pages = this.pictures.value;
    for (let layer = Math.floor(start / SHEET_WIDTH); this.uploaded && layer < layers; layer++) {
      pages?.addLayerUpdate(layer);
    }
    if (pages) pages.needsUpdate = true;

    const first = firstRowOf(figure, reel) * VIEWS * ENTRY;
    this.entries.set(index, first);
    for (let at = SHEET_START; at < index.length; at += ENTRY) this.entries[first + at] = start;
    this.index.value.needsUpdate = true;
  }

  /** Makes the texture again, to be sent whole. */
  renew(): void {
    const [data, side] = [this.bytes, SHEET_WIDTH];
    if (data.length === 0) return;
    const layers = data.length / side / this.rowBytes;
    const pages = this.compressed
      ? new CompressedArrayTexture(
          [{ data, width: side, height: side }],
          side,
          side,
          layers,
          RGBA_S3TC_DXT3_Format,
        )
      : new DataArrayTexture(data, side, side, layers);
    pages.minFilter = pages.magFilter = NearestFilter;
    pages.onUpdate = () => (this.uploaded = true);
    pages.needsUpdate = true;
    this.uploaded = false;
    this.pictures.value?.dispose();
    this.pictures.value = pages;
  }

  dispose(): void {
    this.pictures.value?.dispose();
    this.index.value.dispose();
  }
}
