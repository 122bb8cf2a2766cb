import type { SqlJsStatic } from 'sql.js';

/** Bundled with its WebAssembly, which is loaded only when a database is wanted. */
export async function loadSqlite(): Promise<SqlJsStatic> {
  // @ts-expect-error Only the package's main entry has types. That one needs `__dirname`, which a bundle lacks.
  const { default: start } = await import('sql.js/dist/sql-wasm-inline.js');
  return (start as () => Promise<SqlJsStatic>)();
}
