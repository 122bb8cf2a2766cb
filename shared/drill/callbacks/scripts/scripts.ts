// Users' scripts as the actions of regions.
import type { Problem } from '../../../problems/problem.ts';
import { fileAt, type ProjectFiles } from '../../../project/files.ts';
import type { Region } from '../../../project/layers.ts';
import { z } from '../../../project/zod.ts';
import { CallbackFailure, type Action, type Post, type Scripts } from '../action.ts';
import { loopAt, problemOf, spotIn, type Fault, type Spot } from './faults.ts';
import { loadMachine, type Machine, type Watchdog } from './machine.ts';
import { Refusal, request, requestsOf, type Request } from './requests.ts';
import { Sandbox } from './sandbox.ts';
import { sourceOf } from './source.ts';

const MOST_HANDLERS = 100;

const BEATS_PER_SECOND = 4;

const NOBODY = -1;

const event = z.enum(['onEnter', 'onStay', 'onLeave', 'onArrive', 'onTick']);
type Event = z.output<typeof event>;

function readScript({ script = '' }: Region, files: ProjectFiles): string | Fault {
  const bytes = fileAt(files, script);
  return bytes ? (sourceOf(bytes) ?? { kind: 'unreadable' }) : { kind: 'missing' };
}

function answer(requests: ReadonlyMap<string, Request>, json: string): string {
  const [name, ...args] = JSON.parse(json) as [string, ...unknown[]];
  try {
    const value = requests.get(name)?.(args);
    return JSON.stringify(value === undefined ? [] : [null, value]);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return JSON.stringify([name === 'listen' ? thrown.message : `${name} ${thrown.message}`]);
  }
}

function scriptAction(post: Post, source: string, machine: Machine): Action {
  const sandbox = new Sandbox(machine);
  const met = new Set<number>();
  const handlers: { on: Event; spot: Spot | undefined }[] = [];
  let started = false;
  /** Where the running handler was set, which is blamed if no line within it can be. */
  let running: Spot | undefined = { line: 1, column: 1 };
  let staying: number[] = [];

  const listen = request('an event', [event, z.string()], (on, stack) => {
    if (started) throw new Refusal(`region.${on} cannot be called inside a handler`);
    if (handlers.length === MOST_HANDLERS)
      throw new Refusal(`A script has ${MOST_HANDLERS} handlers at most`);
    handlers.push({ on, spot: spotIn(stack) });
  });
  const requests = requestsOf(post, met).set('listen', listen);
  const handles = (wanted: Event): boolean => handlers.some(({ on }) => on === wanted);

  function guarded(work: () => void): void {
    const fault = sandbox.attempt(work);
    if (!fault) return;
    if (!started) sandbox.dispose();
    const spot = fault.spot && fault.kind === 'timeLimit' ? loopAt(source, fault.spot) : fault.spot;
    throw new CallbackFailure(problemOf(post.region, { ...fault, spot: spot ?? running }));
  }

  function fire(fired: Event, person: number, walkedIn = false): void {
    if (person !== NOBODY) met.add(person);
    for (const [index, { on, spot }] of handlers.entries()) {
      if (on !== fired) continue;
      running = spot;
      sandbox.call(index, person + 1, Number(walkedIn));
    }
  }

  const firing = (fired: Event): ((person: number, walkedIn?: boolean) => void) | undefined =>
    handles(fired) ? (person, walkedIn) => guarded(() => fire(fired, person, walkedIn)) : undefined;

  guarded(() => {
    sandbox.compile(source);
    sandbox.run(source, (json) => answer(requests, json));
  });
  started = true;
  return {
    enter: firing('onEnter'),
    leave: firing('onLeave'),
    arrive: firing('onArrive'),
    // Gathered for the tick that follows, as each watch is dear.
    stay: handles('onStay') ? (person) => void staying.push(person) : undefined,
    tick() {
      const people = staying;
      staying = [];
      // The engine also looks when a gate changes, but scripts are promised an even beat.
      const isDue = Number.isInteger(post.now() * BEATS_PER_SECOND);
      if (!isDue || (people.length === 0 && !handles('onTick'))) return;
      guarded(() => {
        for (const person of people) fire('onStay', person);
        fire('onTick', NOBODY);
      });
    },
    dispose: () => sandbox.dispose(),
  };
}

/** For one drill. */
export async function loadScripts(files: ProjectFiles, watchdog: Watchdog): Promise<Scripts> {
  const machine = await loadMachine(watchdog);
  return (post) => {
    const source = readScript(post.region, files);
    if (typeof source !== 'string') throw new CallbackFailure(problemOf(post.region, source));
    return scriptAction(post, source, machine);
  };
}

/** What can be found without running them. */
export async function checkScripts(
  regions: readonly Region[],
  files: ProjectFiles,
  watchdog: Watchdog,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const region of regions) {
    if (region.action !== 'script' || region.script === undefined) continue;
    const source = readScript(region, files);
    // A machine each, or a script that breaks one would be held against the others.
    const sandbox = new Sandbox(await loadMachine(watchdog));
    const fault = typeof source === 'string' ? sandbox.attempt(() => sandbox.compile(source)) : source;
    if (fault) problems.push(problemOf(region, fault));
  }
  return problems;
}
