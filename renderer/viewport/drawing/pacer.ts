/** Milliseconds. A frame that is done sooner than this leaves the machine time enough. */
const QUICK_FRAME = 20;

const POLL_INTERVAL = 4;

/** Milliseconds to rest after a frame, so that a slow renderer leaves the page and the drill their share. */
export function restAfter(cost: number, urgent: boolean): number {
  if (cost < QUICK_FRAME) return 0;
  return urgent ? Math.min(0.25 * cost, 100) : Math.min(2 * cost, 1000);
}

/** Lets one frame be under way at a time. WebGL would queue them without end, and the page would freeze. */
export class Pacer {
  private readonly gl: WebGL2RenderingContext;
  private readonly wake: () => void;
  private fence: WebGLSync | null = null;
  private onDone: (cost: number) => void = () => {};
  private started = 0;
  private finished = 0;
  private cost = 0;
  private wanted = false;
  private timer = 0;

  /** `wake` asks for a frame that was refused earlier. */
  constructor(gl: WebGL2RenderingContext, wake: () => void) {
    this.gl = gl;
    this.wake = wake;
  }

  /** Runs `draw` now, or calls `wake` once a frame may be drawn. `onDone` gets its milliseconds. */
  attempt(urgent: boolean, draw: () => void, onDone: (cost: number) => void): void {
    this.wanted = false;
    if (this.isBusy()) {
      this.wanted = true;
      return;
    }
    clearTimeout(this.timer);
    const wait = this.finished + restAfter(this.cost, urgent) - performance.now();
    if (wait > 0) {
      this.timer = window.setTimeout(this.wake, wait);
      return;
    }
    this.started = performance.now();
    draw();
    this.onDone = onDone;
    this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
    this.poll();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.gl.deleteSync(this.fence);
    this.fence = null;
  }

  private poll(): void {
    this.timer = window.setTimeout(() => {
      if (this.isBusy()) this.poll();
      else if (this.wanted) this.wake();
    }, POLL_INTERVAL);
  }

  private isBusy(): boolean {
    if (!this.fence) return false;
    // A lost context answers null, which counts as done.
    if (this.gl.getSyncParameter(this.fence, this.gl.SYNC_STATUS) === this.gl.UNSIGNALED) return true;
    this.gl.deleteSync(this.fence);
    this.fence = null;
    this.finished = performance.now();
    this.cost = this.finished - this.started;
    this.onDone(this.cost);
    return false;
  }
}
