import { createContext, Script } from 'node:vm';
import type { Watchdog } from '../../shared/drill/callbacks/scripts/machine.ts';

/** Far longer than a script's own limit allows on a slow machine, so that it never decides a sound drill. */
const USUAL_SECONDS = 20;

/**
 * Stops a script that spins inside one built-in function, where QuickJS counts no steps. `node:vm` is no part of
 * the sandbox: its timeout is merely the one way to end WebAssembly that does not return.
 */
export function watchdog(seconds = USUAL_SECONDS): Watchdog {
  const context = createContext({});
  const script = new Script('work()');
  return (work) => {
    context.work = work;
    try {
      script.runInContext(context, { timeout: 1000 * seconds, displayErrors: false });
      return true;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
      throw thrown;
    }
  };
}
