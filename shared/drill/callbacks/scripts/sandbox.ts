// One script's own world, with its limits. It has no files, modules, clock or objects of the host.
import type { QuickJSContext, QuickJSHandle, VmCallResult } from 'quickjs-emscripten-core';
import { spotIn, type Fault, type Spot } from './faults.ts';
import type { Machine } from './machine.ts';
import { PRELUDE, SCRIPT_NAME } from './prelude.ts';
import { noteThrows, THROW_NOTER } from './throws.ts';

/** Jumps and calls for one call of a handler. Counting them stops a script at the same place on every machine. */
const MOST_STEPS = 10_000_000;
const STEPS_PER_INTERRUPT = 10_000;
const STEPS_PER_REQUEST = 100;

/** Small enough that QuickJS notices before the host's own stack runs out. */
const STACK_BYTES = 96 * 1024;

const LONGEST_MESSAGE = 300;

/** Machines that were stopped in the middle of their own work, and why. They must not be entered again. */
const broken = new WeakMap<Machine, Fault>();

class Halt extends Error {
  constructor(readonly fault: Fault) {
    super(fault.kind);
  }
}

export class Sandbox {
  private readonly context: QuickJSContext;
  private caller: QuickJSHandle | null = null;
  private steps = 0;
  private lastThrow: Spot | undefined;

  constructor(private readonly machine: Machine) {
    const runtime = machine.quickjs.newRuntime();
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(
      () => (this.steps += STEPS_PER_INTERRUPT) > MOST_STEPS || machine.isOverfull(),
    );
    this.context = runtime.newContext();
  }

  /** The other methods are called within this one. Gives the fault that stopped `work`, if any did. */
  attempt(work: () => void): Fault | null {
    const { machine } = this;
    if (broken.has(machine)) return broken.get(machine) ?? null;
    try {
      if (machine.watchdog(work)) return null;
      broken.set(machine, { kind: 'timeLimit' });
    } catch (thrown) {
      if (thrown instanceof Halt) return thrown.fault;
      if (machine.isOverfull()) broken.set(machine, { kind: 'memoryLimit' });
      else if (thrown instanceof RangeError) broken.set(machine, { kind: 'stackLimit' });
      else broken.set(machine, { kind: 'threw', said: String(thrown) });
    }
    return broken.get(machine) ?? null;
  }

  /** Runs nothing. */
  compile(source: string): void {
    this.parse(source, 'syntax');
    // QuickJS cannot report a promise that fails unheeded, so there are none. With the words that make them
    // misspelt, it stumbles over those in the code, and not over those in texts and comments.
    this.parse(source.replaceAll(/(?<![\w$.\\])(async|import)(?![\w$]|\s*:)/g, '@$1'), 'unavailable');
  }

  /** `answer` takes a request and gives its answer, both as JSON. */
  run(source: string, answer: (request: string) => string): void {
    const { context } = this;
    const host = context.newFunction('host', (request) => {
      this.steps += STEPS_PER_REQUEST;
      return context.newString(answer(context.getString(request)));
    });
    const prelude = this.valueOf(context.evalCode(PRELUDE, 'muster', { type: 'global', strict: true }));
    this.caller = this.valueOf(context.callFunction(prelude, context.undefined, host));
    const noter = context.newFunction(THROW_NOTER, (line, column) => {
      this.lastThrow = { line: context.getNumber(line), column: context.getNumber(column) };
    });
    context.defineProp(context.global, THROW_NOTER, { value: noter });
    for (const handle of [prelude, host, noter]) handle.dispose();
    const noted = noteThrows(source, (text) => this.syntaxErrorIn(text) === null);
    this.valueOf(context.evalCode(noted, SCRIPT_NAME, { type: 'global', strict: true })).dispose();
  }

  call(...numbers: number[]): void {
    const { context, caller } = this;
    if (!caller) return;
    [this.steps, this.lastThrow] = [0, undefined];
    const args = numbers.map((number) => context.newNumber(number));
    const result = context.callFunction(caller, context.undefined, args);
    for (const handle of args) handle.dispose();
    this.valueOf(result).dispose();
  }

  dispose(): void {
    const { context, caller } = this;
    this.attempt(() => {
      caller?.dispose();
      context.dispose();
      context.runtime.dispose();
    });
  }

  private syntaxErrorIn(source: string): ReturnType<Sandbox['read']> | null {
    const { error, value } = this.context.evalCode(source, SCRIPT_NAME, {
      type: 'global',
      strict: true,
      compileOnly: true,
    }) as { error?: QuickJSHandle; value?: QuickJSHandle };
    value?.dispose();
    return error ? this.read(error) : null;
  }

  private parse(source: string, kind: Fault['kind']): void {
    const error = this.syntaxErrorIn(source);
    if (!error) return;
    const { message, stack } = error;
    const spot = spotIn(stack);
    const imports = /^\s*import\b/.test(source.split('\n')[(spot?.line ?? 0) - 1] ?? '');
    throw new Halt(
      kind === 'syntax' && !imports ? { kind, said: message, spot } : { kind: 'unavailable', spot },
    );
  }

  /** A limit holds even if the script caught what it threw. */
  private valueOf(result: VmCallResult<QuickJSHandle>): QuickJSHandle {
    const limit = this.machine.isOverfull() ? 'memoryLimit' : this.steps > MOST_STEPS ? 'timeLimit' : null;
    if (!result.error) {
      if (!limit) return result.value;
      result.value.dispose();
      throw new Halt({ kind: limit });
    }
    const { name, message, stack } = this.read(result.error);
    const spot = spotIn(stack);
    if (limit) throw new Halt({ kind: limit, spot });
    if (name === 'InternalError' && /out of memory|too long/.test(message))
      throw new Halt({ kind: 'memoryLimit', spot });
    if (message === 'stack overflow') throw new Halt({ kind: 'stackLimit', spot });
    throw new Halt({ kind: 'threw', said: message, spot: spot ?? this.lastThrow });
  }

  /** Takes what was thrown, which can be anything. */
  private read(thrown: QuickJSHandle): Record<'name' | 'message' | 'stack', string> {
    const { context } = this;
    const textOf = (handle: QuickJSHandle): string =>
      ['string', 'number'].includes(context.typeof(handle)) ? context.getString(handle) : '';
    const isObject = context.typeof(thrown) === 'object' && !context.sameValue(thrown, context.null);
    const field = (key: string): string => (isObject ? context.getProp(thrown, key).consume(textOf) : '');
    const message = (field('message') || textOf(thrown)).slice(0, LONGEST_MESSAGE);
    const read = { name: field('name'), message, stack: field('stack') };
    thrown.dispose();
    return read;
  }
}
