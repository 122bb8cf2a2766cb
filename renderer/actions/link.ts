import { inOneLine } from '../../shared/problems/problem.ts';
import type { Studio } from '../store/studio.ts';
import { notify } from './messages.ts';

/** Opens a new link to the host. The project stays in the page throughout. */
export async function reconnect(studio: Studio): Promise<void> {
  studio.store.setState({ link: 'connecting' });
  const outcome = await studio.platform.connect();
  if (outcome.ok) studio.host = outcome.value;
  studio.store.setState({ link: outcome.ok ? 'up' : 'down' });
  notify(
    studio,
    outcome.ok
      ? { tone: 'done', text: 'Connected again.' }
      : {
          tone: 'error',
          text: inOneLine(outcome.problems),
        },
  );
}
