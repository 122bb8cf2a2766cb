/**
 * Milliseconds within which a frame counts as quick. A GPU's frames wait for the display, which costs nothing;
 * frames drawn in software take the cores that the page and the drill need.
 */
const QUICK_FRAME = { hardware: 50, software: 10 };

const POLL_INTERVAL = 4;

export function drawsInSoftware(gl: WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}

/** Milliseconds to rest after a slow frame. Less if the user is waiting for the next. */
const restAfter = (cost: number, urgent: boolean): number =>
  urgent ? Math.min(0.25 * cost, 100) : Math.min(2 * cost, 1000);

/** Spaces slow frames out. WebGL would queue them without end, and the page would freeze. */
export class Pacer {
  private readonly gl: WebGL2RenderingContext;
  private readonly wake: () => void;
  private readonly quickFrame: number;
  private fence: WebGLSync | null = null;
  private readonly awaiting: ((cost: number) => void)[] = [];
  private started = 0;
  private finished = -Infinity;
  /** Of the last frame. Taken to be slow until one has been timed. */
  private cost = Infinity;
  private wanted = false;
  private timer = 0;

  /** `wake` asks for a frame that was refused earlier. */
  constructor(gl: WebGL2RenderingContext, software: boolean, wake: () => void) {
    this.gl = gl;
    this.quickFrame = software ? QUICK_FRAME.software : QUICK_FRAME.hardware;
    this.wake = wake;
  }

  /** Runs `draw` now, or calls `wake` once a frame may be drawn. `onDone` gets its milliseconds. */
  attempt(urgent: boolean, draw: () => void, onDone: (cost: number) => void): void {
    const busy = this.isBusy();
    const now = performance.now();
    const quick = Math.max(this.cost, busy ? now - this.started : 0) < this.quickFrame;
    this.wanted = busy && !quick;
    if (this.wanted) return;
    if (!busy) {
      clearTimeout(this.timer);
      const wait = quick ? 0 : this.finished + restAfter(this.cost, urgent) - now;
      if (wait > 0) {
        this.timer = window.setTimeout(this.wake, wait);
        return;
      }
    }
    draw();
    this.awaiting.push(onDone);
    if (!busy) this.watch(now);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.gl.deleteSync(this.fence);
    this.fence = null;
  }

  private watch(started: number): void {
    this.started = started;
    this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
    this.poll();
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
    for (const onDone of this.awaiting.splice(0)) onDone(this.cost);
    return false;
  }
}
