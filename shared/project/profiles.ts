import { z } from './zod.ts';
import { speed, USUAL_SPEED } from './distribution.ts';
import { id } from './fields.ts';
import { walkerFiles } from './walker-files.ts';

export const profileSchema = z.looseObject({
  id,
  name: z.string().optional(),
  speed,
  width: z.number().min(0.4).max(2).default(0.4).describe('Metres. Only wider openings can be passed.'),
  takesStairs: z.boolean().default(true).describe('Ramps are open to everybody.'),
  walkerFiles: walkerFiles.describe(
    'By the name of a walker: a file for these people, in place of the scenario’s.',
  ),
});

export type Profile = z.output<typeof profileSchema>;

const onFoot = (profile: Pick<Profile, 'id' | 'name' | 'speed'>): Profile => ({
  ...profile,
  width: 0.4,
  takesStairs: true,
});

const IMPAIRED_SPEED = { min: 0.46, max: 0.76 };

/** docs/drills.md gives the source of each figure. */
export const BUILT_IN_PROFILES: readonly Profile[] = [
  onFoot({ id: 'adult', name: 'Adults', speed: USUAL_SPEED }),
  onFoot({ id: 'under-30', name: 'Under 30', speed: { min: 0.58, max: 1.61 } }),
  onFoot({ id: '30-to-50', name: '30 to 50', speed: { min: 1.41, max: 1.54 } }),
  onFoot({ id: 'over-50', name: 'Over 50', speed: { min: 0.68, max: 1.41 } }),
  onFoot({ id: 'child', name: 'Children', speed: { mean: 1, sd: 0.2 } }),
  onFoot({ id: 'older', name: 'Older people', speed: { mean: 1.07, sd: 0.2 } }),
  onFoot({ id: 'impaired', name: 'Impaired', speed: IMPAIRED_SPEED }),
  { id: 'wheelchair', name: 'Wheelchair users', speed: IMPAIRED_SPEED, width: 0.7, takesStairs: false },
];

/** The project's own profiles, and the built-in ones that they do not replace. */
export const profilesOf = (own: readonly Profile[]): Profile[] => [
  ...BUILT_IN_PROFILES.filter((builtIn) => !own.some((profile) => profile.id === builtIn.id)),
  ...own,
];
