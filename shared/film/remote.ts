// A darkroom at the other end of a link.
import { error, type Problem } from '../problems/problem.ts';
import type { Transport } from '../protocol/transport.ts';
import { FilmFailure, type Darkroom } from './darkroom.ts';

interface Call {
  method: keyof Darkroom;
  given: unknown[];
}

type Reply = { value?: unknown } | { problems: Problem[] } | { fault: string };

const lost = error({
  code: 'render.browserLost',
  subject: 'browser',
  message: 'The browser stopped while it was drawing.',
  remedy: 'It may have run out of memory. Try a smaller --size, or fewer --people or --workers.',
});

export function serveDarkroom(darkroom: Darkroom, transport: Transport, onClose: () => void): void {
  async function answer({ method, given }: Call): Promise<void> {
    try {
      transport.send({
        value: await (darkroom[method] as (...given: unknown[]) => Promise<unknown>)(...given),
      });
    } catch (cause) {
      const fault = (cause instanceof Error && cause.stack) || String(cause);
      transport.send(cause instanceof FilmFailure ? { problems: cause.problems } : { fault });
    }
  }
  transport.listen({ onMessage: (call) => void answer(call as Call), onClose });
}

export function remoteDarkroom(transport: Transport): Darkroom {
  const waiting: ((reply: Reply) => void)[] = [];
  let open = true;
  transport.listen({
    onMessage: (reply) => waiting.shift()?.(reply as Reply),
    onClose(): void {
      open = false;
      for (const settle of waiting.splice(0)) settle({ problems: [lost] });
    },
  });

  const remote =
    (method: keyof Darkroom) =>
    async <T>(...given: unknown[]): Promise<T> => {
      if (!open) throw new FilmFailure(lost);
      transport.send({ method, given } satisfies Call);
      const reply = await new Promise<Reply>((settle) => waiting.push(settle));
      if ('problems' in reply) throw new FilmFailure(...reply.problems);
      if ('fault' in reply) throw new Error(`In the browser: ${reply.fault}`);
      return reply.value as T;
    };
  return {
    open: remote('open'),
    draw: remote('draw'),
    layer: remote('layer'),
    paste: remote('paste'),
    caption: remote('caption'),
    pixels: remote('pixels'),
    jpeg: remote('jpeg'),
    startVideo: remote('startVideo'),
    addFrame: remote('addFrame'),
    finishVideo: remote('finishVideo'),
  };
}
