import { Atlas } from '../../../shared/visibility/atlas.ts';
import type { OccludingCity } from '../../../shared/visibility/city.ts';
import type { Occlusion } from '../../../shared/visibility/occlusion.ts';
import { UnpackedCell } from '../../../shared/visibility/unpack.ts';
import { finestCell, keyOfCell, ViewCells, type ViewCell } from '../../../shared/visibility/view-cells.ts';
import type { SurveyAnswer, SurveyRequest } from './survey-service.ts';

interface SurveyLink {
  ask(request: SurveyRequest): void;
  close(): void;
}

/** `answer` gets null if the surveyor has failed. */
export type StartSurveys = (
  city: OccludingCity,
  answer: (message: SurveyAnswer | null) => void,
) => SurveyLink;

export const surveysInWorker: StartSurveys = (city, answer) => {
  const worker = new Worker(new URL('./survey-worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<SurveyAnswer>) => answer(data));
  worker.addEventListener('error', () => answer(null));
  worker.postMessage(city);
  return { ask: (request) => worker.postMessage(request), close: () => worker.terminate() };
};

/** How many cells are remembered besides the streets'. */
const MOST_RECENT = 256;

/** What is known so far of one city. An edit makes a new one, so nothing here is ever out of date. */
export class CityVisibility {
  readonly atlas = new Atlas();
  state: 'idle' | 'surveying' | 'done' | 'failed' = 'idle';
  /** Of the cell behind the last answer. */
  cellSize = 0;
  private readonly cells: ViewCells;
  private readonly unpacked: UnpackedCell;
  private readonly link: SurveyLink;
  private readonly recent = new Map<number, Uint8Array>();
  private readonly onNews: (betterView: boolean) => void;
  private unpackedKey = -1;
  private wanted: ViewCell[] = [];
  private asking = false;
  private closed = false;
  private waiting: (() => void)[] = [];

  constructor(city: OccludingCity, start: StartSurveys, onNews: (betterView: boolean) => void) {
    this.cells = new ViewCells(city);
    this.unpacked = new UnpackedCell(city);
    this.onNews = onNews;
    this.link = start(city, (answer) => this.receive(answer));
  }

  /**
   * The best that is known for an eye whose near plane reaches `reach` metres, and null if nothing is. What is
   * missing is asked for. A moving eye also wants the larger cell round it, which serves it for longer.
   */
  from(x: number, y: number, z: number, reach: number, moves: boolean): Occlusion | null {
    const kept = this.cells.at(x, y, z, reach);
    this.wanted = kept ? [finestCell(kept, x, y), ...(moves ? [kept] : [])] : [];
    this.askNext();
    for (const cell of this.wanted) {
      const key = keyOfCell(cell);
      this.cellSize = cell.size;
      if (key === this.unpackedKey) return this.unpacked;
      const trees = this.treesOf(key);
      if (!trees) continue;
      this.unpackedKey = key;
      return this.unpacked.load(trees);
    }
    return null;
  }

  /** Starts on all the streets, once. */
  surveyStreets(x: number, y: number, rest: number): void {
    if (this.state !== 'idle') return;
    this.state = 'surveying';
    this.link.ask({ kind: 'streets', x, y, rest });
  }

  /** Settles when what the last eye wanted has come. */
  ready(): Promise<void> {
    return this.asking ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  dispose(): void {
    this.closed = true;
    this.link.close();
    this.stopAsking();
  }

  private treesOf(key: number): Uint8Array | undefined {
    return this.recent.get(key) ?? this.atlas.treesOf(key);
  }

  /** One at a time, so that a fast camera leaves no queue of places where it no longer is. */
  private askNext(): void {
    if (this.asking || this.closed) return;
    const cell = this.wanted.find((each) => !this.treesOf(keyOfCell(each)));
    if (!cell) return this.stopAsking();
    this.asking = true;
    this.link.ask({ kind: 'cell', cell });
  }

  private stopAsking(): void {
    this.asking = false;
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private receive(answer: SurveyAnswer | null): void {
    if (this.closed) return;
    if (answer === null) {
      this.state = 'failed';
      this.dispose();
    } else if (answer.kind === 'page') this.atlas.add(answer.page);
    else if (answer.kind === 'done') this.state = 'done';
    else {
      if (this.recent.size >= MOST_RECENT) this.recent.delete(this.recent.keys().next().value!);
      this.recent.set(answer.key, answer.trees);
      this.asking = false;
      this.askNext();
    }
    this.onNews(
      answer?.kind === 'cell' && this.wanted.length > 0 && answer.key === keyOfCell(this.wanted[0]),
    );
  }
}
