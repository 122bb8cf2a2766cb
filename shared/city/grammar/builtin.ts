// The rule files that ship with Muster. docs/grammar.md shows them.
import block from '../../../resources/rules/19th-century-block.xml?raw';
import church from '../../../resources/rules/church.xml?raw';
import office from '../../../resources/rules/glass-office.xml?raw';
import slab from '../../../resources/rules/modernist-slab.xml?raw';
import oldTown from '../../../resources/rules/old-town.xml?raw';
import palazzo from '../../../resources/rules/palazzo.xml?raw';
import terrace from '../../../resources/rules/terrace.xml?raw';
import warehouse from '../../../resources/rules/warehouse.xml?raw';
import terminals from '../../../resources/terminals/terminals.xml?raw';
import { BUILTIN_RULES, type BuiltinPath } from './catalogue.ts';

export { BUILTIN_RULES };

/** Every rule file includes this one. */
export const STANDARD_TERMINALS = 'builtin:terminals';

const TEXTS: Record<BuiltinPath | typeof STANDARD_TERMINALS, string> = {
  'builtin:old-town': oldTown,
  'builtin:19th-century-block': block,
  'builtin:palazzo': palazzo,
  'builtin:modernist-slab': slab,
  'builtin:glass-office': office,
  'builtin:terrace': terrace,
  'builtin:warehouse': warehouse,
  'builtin:church': church,
  [STANDARD_TERMINALS]: terminals,
};

export const builtinText = (path: string): string | undefined =>
  Object.entries(TEXTS).find(([name]) => name === path)?.[1];
