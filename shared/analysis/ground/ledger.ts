import { CRITICAL_DENSITY, INTERVAL } from '../analysis.ts';
import { withRoom } from './growing.ts';

const COLUMNS = [
  'peakDensity',
  'peakSeconds',
  'sustainedDensity',
  // Density times seconds, over the whole run and over the present interval.
  'exposure',
  'recentExposure',
  'criticalSeconds',
  'congestedSeconds',
  'congestedFrom',
  'congestedTo',
] as const;

export type Columns = Record<(typeof COLUMNS)[number], Float32Array>;

/** What has befallen each patch so far. */
export class Ledger {
  readonly columns = Object.fromEntries(COLUMNS.map((name) => [name, new Float32Array(0)])) as Columns;
  seconds = 0;
  private recent: number[] = [];
  private recentSeconds = 0;

  makeRoom(patches: number): void {
    for (const name of COLUMNS) this.columns[name] = withRoom(this.columns[name], patches);
  }

  /** A density seen at `now`, which stands for the `gap` seconds before. */
  noteDensity(patch: number, density: number, now: number, gap: number): void {
    const { columns } = this;
    if (density > columns.peakDensity[patch]) {
      columns.peakDensity[patch] = density;
      columns.peakSeconds[patch] = now;
    }
    if (density > CRITICAL_DENSITY) columns.criticalSeconds[patch] += gap;
    if (columns.recentExposure[patch] === 0 && gap > 0) this.recent.push(patch);
    columns.recentExposure[patch] += density * gap;
  }

  noteCongestion(patch: number, now: number, gap: number): void {
    const { congestedSeconds, congestedFrom, congestedTo } = this.columns;
    if (congestedSeconds[patch] === 0) congestedFrom[patch] = now - gap;
    congestedSeconds[patch] += gap;
    congestedTo[patch] = now;
  }

  /** Call it after each sample. */
  advance(gap: number): void {
    this.seconds += gap;
    this.recentSeconds += gap;
    if (this.recentSeconds + gap / 2 > INTERVAL) this.endInterval(this.recentSeconds);
  }

  /** A last stretch that is short has not been sustained, unless the whole run was no longer. */
  finish(): void {
    this.endInterval(Math.min(INTERVAL, this.seconds));
  }

  private endInterval(seconds: number): void {
    const { sustainedDensity, exposure, recentExposure } = this.columns;
    for (const patch of this.recent) {
      sustainedDensity[patch] = Math.max(sustainedDensity[patch], recentExposure[patch] / seconds);
      exposure[patch] += recentExposure[patch];
      recentExposure[patch] = 0;
    }
    this.recent = [];
    this.recentSeconds = 0;
  }
}
