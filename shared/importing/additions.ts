import { counted } from '../problems/counted.ts';
import type { ImportedPlan } from './types.ts';

/** What an import added, such as “2 buildings” and “1 exit”. */
export const additionsInWords = (added: ImportedPlan['added']): string[] =>
  Object.entries(added)
    .filter(([, count]) => count > 0)
    .map(([plural, count]) =>
      plural === 'waters'
        ? counted(count, 'body of water', 'bodies of water')
        : counted(count, plural.slice(0, -1)),
    );
