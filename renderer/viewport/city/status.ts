import type { Problem } from '../../../shared/problems/problem.ts';

/** How the deriving of the city that is drawn stands. */
export interface CityStatus {
  busy: boolean;
  problems: Problem[];
  /** The buildings whose rules fail, and which are shown as they last worked. */
  kept: ReadonlySet<string>;
  /** It rises whenever another model is drawn. */
  revision: number;
}

export const NO_CITY: CityStatus = { busy: true, problems: [], kept: new Set(), revision: 0 };

export const CANNOT_DERIVE = 'viewport.cannotDerive';

export const cannotDerive = (cause: string): Problem => ({
  severity: 'warning',
  code: CANNOT_DERIVE,
  subject: 'site',
  message: `The city in the 3D view cannot be drawn. ${cause}`,
  remedy: 'The plan view and drills are not affected. The next edit tries again.',
});
