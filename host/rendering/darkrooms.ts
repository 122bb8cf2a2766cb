import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { FilmFailure, type Darkroom } from '../../shared/film/darkroom.ts';
import { remoteDarkroom } from '../../shared/film/remote.ts';
import { error, type Problem } from '../../shared/problems/problem.ts';
import type { Transport } from '../../shared/protocol/transport.ts';
import { startServer } from '../server/server.ts';
import { findBrowsers } from './browsers.ts';
import { openHidden } from './hidden-browser.ts';

/** Milliseconds for a browser to start and load the page, however busy the machine. */
const PATIENCE = 120_000;

/** Entries lie side by side with their chunks, and beside the folders of the other bundles. */
const BUNDLE = path.dirname(fileURLToPath(import.meta.url));
export const PAGES = path.join(BUNDLE, '../renderer');

const didNotStart = (program: string, cause: string): Problem =>
  error({
    code: 'render.browserFailed',
    subject: program,
    message: `The browser ${program} did not start. ${cause}`,
    remedy: 'Check that it opens by itself, or set MUSTER_CHROMIUM to the path of another.',
  });

/** Hidden browsers that draw for this process, each in processes of its own. */
export class Darkrooms {
  private readonly closers: (() => Promise<void>)[] = [];
  private readonly starting: Promise<unknown>[] = [];
  private readonly closing = new AbortController();
  private readonly open: typeof openHidden;

  constructor(open = openHidden) {
    this.open = open;
  }

  /** Tries each browser that there is. Rejects with a `FilmFailure`. */
  start(): Promise<Darkroom> {
    const started = this.firstThatStarts();
    this.starting.push(started);
    return started;
  }

  /** Settles when nothing is left running. Calls that are under way fail. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.starting);
    await Promise.all(this.closers.splice(0).map((close) => close()));
  }

  private async firstThatStarts(): Promise<Darkroom> {
    const programs = findBrowsers();
    if (!programs.ok) throw new FilmFailure(...programs.problems);
    const problems: Problem[] = [];
    for (const program of programs.value) {
      const link = await this.linkTo(program);
      if (typeof link !== 'string') return remoteDarkroom(link);
      problems.push(didNotStart(program, link));
      if (this.closing.signal.aborted) break;
    }
    throw new FilmFailure(...problems);
  }

  /** Or why there is no link. */
  private async linkTo(program: string): Promise<Transport | string> {
    let connect: (transport: Transport) => void = () => {};
    const linked = new Promise<Transport>((resolve) => (connect = resolve));
    const host = {
      connect(transport: Transport): Transport {
        connect(transport);
        return transport;
      },
      close: (): Promise<void> => Promise.resolve(),
    };
    const server = await startServer(host, PAGES, 0);
    if (!server.ok) throw new FilmFailure(...server.problems);
    this.closers.push(() => server.value.close());
    const page = Object.assign(new URL(server.value.url), { pathname: '/darkroom.html' });
    const browser = await this.open(program, page.href, path.join(BUNDLE, '../node'));
    this.closers.push(() => browser.close());
    const silence = delay(PATIENCE, 'It did not load the page.', { signal: this.closing.signal });
    return Promise.race([linked, browser.ended, silence.catch(() => 'It was stopped.')]);
  }
}
