import { quote, type FieldPath } from '../field-path.ts';
import { likelyMeant } from '../reading/spelling.ts';
import type { Found } from './fault.ts';

/** What a field may name. */
interface Namespace {
  /** Completes "but …", such as "the site has no such exit". */
  lack: string;
  items: readonly { id: string }[];
}

export function* unknownName(path: FieldPath, name: string, { lack, items }: Namespace): Generator<Found> {
  const ids = items.map(({ id }) => id);
  if (ids.includes(name)) return;
  const meant = likelyMeant(name, ids);
  const listed = `${ids.slice(0, 8).map(quote).join(', ')}${ids.length > 8 ? ', …' : ''}`;
  const choice = ids.length > 0 ? `Name one of ${listed}.` : 'Add one to the site, or remove the name.';
  const remedy = meant ? `Did you mean ${quote(meant)}?` : choice;
  yield [path, { code: 'project.unknownId', cause: `names ${quote(name)}, but ${lack}`, remedy }];
}
