import { createStore } from 'zustand';
import type { Snapshot } from '../../shared/drill/result.ts';
import type {
  BroadcastAnswer,
  BroadcastMessage,
  BroadcastStatus,
  Programme,
  WatcherMessage,
} from '../../shared/film/broadcast.ts';
import { FilmFailure, type Vantage } from '../../shared/film/darkroom.ts';
import type { Transport } from '../../shared/protocol/transport.ts';
import type { PageDarkroom } from '../film/page-darkroom.ts';

export interface WatchState {
  programme: Programme | null;
  status: BroadcastStatus | null;
  vantage: Vantage | null;
  /** Who draws the pictures. */
  source: 'here' | 'server';
  /** What the canvas shows. */
  shown: { seconds: number; source: WatchState['source']; vantage: Vantage } | null;
  trouble: string | null;
}

const GONE = 'The drill is no longer served. Run "muster watch" again, and open the address that it prints.';

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Keeps a canvas up with the served drill, as fast as this browser or the server can draw. */
export class Watcher {
  readonly canvas = document.createElement('canvas');
  readonly store;
  private readonly link: Transport;
  private answer: ((message: BroadcastAnswer) => void) | null = null;
  private darkroom: PageDarkroom | null = null;
  private drawn: unknown[] = [];
  private busy = false;
  private latest: { serial: number; snapshot: Snapshot | null } | null = null;

  constructor(link: Transport, source: WatchState['source']) {
    this.link = link;
    this.store = createStore<WatchState>(() => ({
      programme: null,
      status: null,
      vantage: null,
      source,
      shown: null,
      trouble: null,
    }));
    link.listen({
      onMessage: (message) => this.receive(message as BroadcastMessage),
      onClose: () => this.store.setState({ status: null, trouble: GONE }),
    });
    this.store.subscribe(() => void this.catchUp());
  }

  send(message: WatcherMessage): void {
    this.link.send(message);
  }

  private receive(message: BroadcastMessage): void {
    if (message.kind === 'status') this.store.setState({ status: message.status });
    else if (message.kind !== 'programme') this.answer?.(message);
    else {
      Object.assign(this.canvas, message.programme.size);
      this.store.setState({ programme: message.programme, vantage: message.programme.overview });
    }
  }

  private async ask<K extends 'setup' | 'snapshot' | 'frame'>(
    message: WatcherMessage & { kind: K },
  ): Promise<BroadcastAnswer & { kind: K }> {
    const answer = await new Promise<BroadcastAnswer>((resolve) => {
      this.answer = resolve;
      this.send(message);
    });
    if (answer.kind === 'refusal') throw new FilmFailure(...answer.problems);
    return answer as BroadcastAnswer & { kind: K };
  }

  private async catchUp(): Promise<void> {
    const { status, vantage, source, trouble } = this.store.getState();
    const wanted = [status?.serial, vantage, source];
    if (this.busy || trouble || !status || !vantage || wanted.every((part, i) => part === this.drawn[i]))
      return;
    this.busy = true;
    this.drawn = wanted;
    try {
      await nextFrame();
      const seconds = await (source === 'here'
        ? this.drawHere(vantage, status.serial)
        : this.fetchFrame(vantage));
      this.store.setState({ shown: { seconds, source, vantage } });
    } catch (cause) {
      const told =
        cause instanceof FilmFailure
          ? cause.problems.map((p) => `${p.message} ${p.remedy}`)
          : [String(cause)];
      this.drawn = [];
      this.darkroom?.dispose();
      this.darkroom = null;
      this.store.setState({ trouble: told.join(' ') });
    }
    this.busy = false;
    void this.catchUp();
  }

  private async fetchFrame(vantage: Vantage): Promise<number> {
    const { jpeg, seconds } = await this.ask({ kind: 'frame', vantage });
    const picture = await createImageBitmap(new Blob([jpeg as Uint8Array<ArrayBuffer>]));
    this.canvas.getContext('2d')!.drawImage(picture, 0, 0);
    picture.close();
    return seconds;
  }

  private async drawHere(vantage: Vantage, serial: number): Promise<number> {
    if (!this.darkroom) {
      // A browser that only receives frames loads neither the city nor the code that draws it.
      const [{ PageDarkroom }, { setup }] = await Promise.all([
        import('../film/page-darkroom.ts'),
        this.ask({ kind: 'setup' }),
      ]);
      this.darkroom = new PageDarkroom();
      await this.darkroom.open(setup);
    }
    if (this.latest?.serial !== serial) this.latest = { serial, ...(await this.ask({ kind: 'snapshot' })) };
    const { snapshot } = this.latest;
    const seconds = snapshot?.seconds ?? 0;
    await this.darkroom.draw({ vantage, snapshot, towards: null });
    await this.darkroom.caption(seconds, snapshot?.people ?? null);
    this.canvas.getContext('2d')!.drawImage(this.darkroom.canvas, 0, 0);
    return seconds;
  }
}
