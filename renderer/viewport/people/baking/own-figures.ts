import type { Figure } from '../../../../shared/figures/figure.ts';
import type { OwnFigure } from '../../../../shared/project/figures.ts';
import { fileAt } from '../../../../shared/project/files.ts';
import type { HeldFile, HeldFiles } from '../../../store/files.ts';
import type { LoadedFigure } from './cast.ts';
import type { Crafts } from './workshop.ts';

/** Reads a project's figures, each file once. One that is missing or unfit is left out: the checks report it. */
export class OwnFigures {
  private readonly read = new WeakMap<HeldFile, Map<number, Promise<Figure | null>>>();
  private readonly crafts: Crafts;
  private last: unknown[] = [];

  constructor(crafts: Crafts) {
    this.crafts = crafts;
  }

  /** Null if they are the same as at the last call. */
  load(figures: readonly OwnFigure[], files: HeldFiles): Promise<LoadedFigure[]> | null {
    const inputs = figures.flatMap(({ file, kind, share, height }) => [
      fileAt(files, file),
      kind,
      share,
      height,
    ]);
    if (inputs.length === this.last.length && inputs.every((input, i) => input === this.last[i])) return null;
    this.last = inputs;
    const loading = figures.map(async (own) => {
      const figure = await this.figureOf(own, fileAt(files, own.file));
      return figure ? [{ ...own, figure }] : [];
    });
    return Promise.all(loading).then((loaded) => loaded.flat());
  }

  private async figureOf({ file, height }: OwnFigure, held: HeldFile | undefined): Promise<Figure | null> {
    if (!held) return null;
    const byHeight = this.read.get(held) ?? new Map<number, Promise<Figure | null>>();
    const figure =
      byHeight.get(height) ??
      this.crafts.read({ file, height, bytes: held.bytes() }).then(
        (outcome) => (outcome.ok ? outcome.value : null),
        () => null,
      );
    this.read.set(held, byHeight.set(height, figure));
    return figure;
  }
}
