import { addressOf, type Memory, type Numbers } from './memory.ts';

declare const WebAssembly: {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { module: string; name: string }[] };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** By the names that a kernel declares. Those that it does not declare are passed over. */
export type Bindings = Record<string, Numbers | number>;

/** A compiled file of `assembly/`. `Functions` are what it exports. */
export class Kernel<Functions> {
  private module: object | undefined;

  constructor(private readonly base64: string) {}

  /** The arrays must lie in `memory`. The functions are for the calling thread alone. */
  bind(memory: Memory, bindings: Bindings): Functions {
    this.module ??= new WebAssembly.Module(Uint8Array.from(atob(this.base64), (byte) => byte.charCodeAt(0)));
    const imports: Record<string, Record<string, unknown>> = {};
    for (const { module, name } of WebAssembly.Module.imports(this.module)) {
      const bound = bindings[name];
      imports[module] ??= {};
      imports[module][name] =
        name === 'memory' ? memory : typeof bound === 'object' ? addressOf(bound) : bound;
    }
    return new WebAssembly.Instance(this.module, imports).exports as Functions;
  }
}
