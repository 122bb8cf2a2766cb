// Keeps baked sheets between visits. It is only a cache: whatever goes wrong here, the sheet is baked anew.
import {
  ENTRY,
  SHEET_VERSION,
  SHEET_WIDTH,
  type Order,
  type Sheet,
} from '../../../../shared/figures/impostors/bake.ts';
import { VIEWS } from '../../../../shared/figures/impostors/views.ts';

const STORE = 'sheets';

/** Two megabytes each, on average. The oldest go first. */
const MOST_SHEETS = 150;

const answerTo = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error));
  });

let database: Promise<IDBDatabase> | undefined;

async function store(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  if (!database) {
    const opening = indexedDB.open('muster-impostors');
    opening.addEventListener('upgradeneeded', () =>
      opening.result.createObjectStore(STORE).createIndex('baked', 'baked'),
    );
    database = answerTo(opening);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/** From everything that a sheet is made of, so that a changed figure can never meet an old sheet. */
async function keyOf({ mesh, animation, reel, compressed }: Order): Promise<ArrayBuffer> {
  const arrays = [...Object.values(mesh), animation.matrices] as BlobPart[];
  const whole = new Blob([JSON.stringify([SHEET_VERSION, reel, compressed]), ...arrays]);
  return crypto.subtle.digest('SHA-256', await whole.arrayBuffer());
}

const isWhole = ({ height, bytes, index }: Sheet, { reel, compressed }: Order): boolean =>
  bytes.length === height * SHEET_WIDTH * (compressed ? 1 : 4) &&
  index.length === ENTRY * VIEWS * reel.frames;

async function find(order: Order): Promise<Sheet | undefined> {
  const key = await keyOf(order);
  const kept = (await answerTo((await store('readonly')).get(key))) as { sheet: Sheet } | undefined;
  return kept && isWhole(kept.sheet, order) ? kept.sheet : undefined;
}

async function keep(order: Order, sheet: Sheet): Promise<void> {
  const key = await keyOf(order);
  const sheets = await store('readwrite');
  await answerTo(sheets.put({ sheet, baked: Date.now() }, key));
  const keys = await answerTo(sheets.index('baked').getAllKeys());
  for (const old of keys.slice(0, -MOST_SHEETS)) sheets.delete(old);
}

export async function cachedSheet(order: Order, bake: (order: Order) => Sheet): Promise<Sheet> {
  const found = await find(order).catch(() => undefined);
  if (found) return found;
  const sheet = bake(order);
  keep(order, sheet).catch(() => {});
  return sheet;
}
