import type { Transport } from '../../shared/protocol/transport.ts';
import { createLibrary } from '../user/library.ts';
import { createQueue } from '../files/queue.ts';
import type { Launcher } from '../jobs/messages.ts';
import { Keeper } from '../recovery/keeper.ts';
import type { Surroundings } from './handlers.ts';
import { openSession, type Session } from './session.ts';

interface HostOptions extends Omit<Surroundings, 'library' | 'keeper'> {
  launch: Launcher;
}

/** Everything that the two shells share. Opened folders outlast a page; its jobs do not. */
interface Host {
  connect(transport: Transport): Session;
  /** Resolves once saves have reached the disk and no job process is left. */
  close(): Promise<void>;
}

export function createHost({ launch, ...options }: HostOptions): Host {
  const library = createLibrary(options.places);
  const keeping = createQueue();
  const sessions = new Set<Session>();
  return {
    connect(transport): Session {
      const keeper = new Keeper(options.places.settings, library, keeping);
      const session = openSession(transport, { ...options, library, keeper }, launch);
      sessions.add(session);
      void session.ended.then(() => sessions.delete(session));
      return session;
    },
    async close(): Promise<void> {
      for (const session of sessions) session.close();
      await Promise.all([library.settled(), ...Array.from(sessions, ({ ended }) => ended)]);
      await library.shelves.close();
    },
  };
}
