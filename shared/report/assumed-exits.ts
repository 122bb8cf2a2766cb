import { isAsGiven } from '../importing/revising/pairing.ts';
import { entriesOf } from '../importing/revising/records.ts';
import type { Project } from '../project/project.ts';
import type { Exit } from '../project/site.ts';

/** Those that an import made along the edge of a plan without exits, and that nobody has reshaped since. */
export function assumedExits({ site, imports }: Project): Exit[] {
  const made = entriesOf(imports.flatMap(({ layers }) => layers)).filter(
    ({ list, layer }) => list === 'exits' && layer === '',
  );
  return site.exits.filter((exit) => made.some((entry) => isAsGiven(exit, entry)));
}
