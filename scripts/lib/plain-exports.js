// Vitest hands out each export through a getter on a dictionary, which V8 cannot inline into the engine's loops.

/** Runs last in a module. Having been a prototype makes V8 give an object a fixed shape again. */
const SETTLE = `
;((exported) => {
  for (const [name, value] of Object.entries(exported)) Object.defineProperty(exported, name, { value, writable: true });
  const heir = Object.create(exported);
  for (let i = 0; i < 20; i++) heir.absent;
})(__vite_ssr_exports__);`;

/**
 * Turns the exports of the modules in `shared/` into plain values once they are known.
 * @returns {import('vite').Plugin}
 */
export const plainExports = () => ({
  name: 'plain-exports',
  enforce: 'post',
  transform: (code, id) =>
    /\/shared\/.*(?<!\.test)\.ts$/.test(id) && !/^export (let|var) /m.test(code)
      ? { code: code + SETTLE, map: null }
      : null,
});
