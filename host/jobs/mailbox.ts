/** Timers overflow, and fire at once, beyond about 24 days. */
const MAX_WAIT_SECONDS = 3600;

export class Mailbox<T> {
  private readonly messages: T[] = [];
  private wake: (() => void) | undefined;

  post(message: T): void {
    this.messages.push(message);
    this.wake?.();
  }

  /** Waits at most `seconds` for a message. Always lets the event loop turn, so that new ones can arrive. */
  async receive(seconds: number): Promise<T[]> {
    if (seconds <= 0 || this.messages.length > 0) {
      await new Promise((resolve) => setImmediate(resolve));
    } else {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, Math.ceil(Math.min(seconds, MAX_WAIT_SECONDS) * 1000));
      });
      clearTimeout(timer);
    }
    return this.messages.splice(0);
  }
}
