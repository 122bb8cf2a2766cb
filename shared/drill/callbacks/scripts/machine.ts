// One instance of QuickJS, which a drill's scripts share. Letting go of it frees all that they held.
import variant from '@jitl/quickjs-singlefile-mjs-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSWASMModule } from 'quickjs-emscripten-core';
import { MEMORY_MEGABYTES } from './faults.ts';

/** Runs `work`, and ends it by force after a while. False if it had to. */
export type Watchdog = (work: () => void) => boolean;

export interface Machine {
  quickjs: QuickJSWASMModule;
  watchdog: Watchdog;
  isOverfull(): boolean;
}

interface Memory {
  buffer: ArrayBuffer;
}

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => Memory };

const PAGES_PER_MEGABYTE = 16;

/** What the build of QuickJS starts with. */
const FIRST_MEGABYTES = 16;

/**
 * QuickJS's own limit cannot measure allocations in WebAssembly, so the size of the whole memory is watched.
 * It can grow somewhat beyond the limit, which leaves room to find the line at fault.
 */
export async function loadMachine(watchdog: Watchdog): Promise<Machine> {
  const memory = new WebAssembly.Memory({
    initial: FIRST_MEGABYTES * PAGES_PER_MEGABYTE,
    maximum: 3 * MEMORY_MEGABYTES * PAGES_PER_MEGABYTE,
  });
  const emscriptenModule = { wasmMemory: memory, printErr: (): void => {} };
  return {
    quickjs: await newQuickJSWASMModuleFromVariant(newVariant(variant, { emscriptenModule } as object)),
    watchdog,
    isOverfull: () => memory.buffer.byteLength > (FIRST_MEGABYTES + MEMORY_MEGABYTES) * 2 ** 20,
  };
}
