// Changes to the rules, the parameters and the seeds of buildings.
import type { Building } from '../../../shared/project/site.ts';
import { edit, setOptional } from '../../actions/edit.ts';
import { siteOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { rulesOf } from '../library.ts';
import { buildingsInHand } from '../selectors.ts';
import { setDesk } from './desk.ts';

/** Gives a recipe that changes the buildings wanted. Searching a draft would make a proxy of every one. */
export function changing(
  { store }: Studio,
  wanted: (building: Building) => boolean,
  change: (draft: Building, building: Building) => void,
): (project: { site: { buildings: Building[] } }) => void {
  const { buildings } = siteOf(store.getState());
  return ({ site }) => {
    for (const [index, building] of buildings.entries())
      if (wanted(building)) change(site.buildings[index], building);
  };
}

function inHand({ store }: Studio): (building: Building) => boolean {
  const buildings = new Set(buildingsInHand(store.getState()));
  return (building) => buildings.has(building);
}

/** Own parameters belong to the rules that they were set for, and go with them. */
export function giveRules(draft: Building, rules: string | undefined): void {
  if (rulesOf(draft) === rules) return;
  setOptional(draft, 'rules', rules);
  delete draft.parameters;
}

/** Without rules, a building is a plain mass. */
export function assignRules(studio: Studio, rules: string | undefined, to: 'selection' | 'all'): void {
  const wanted = to === 'all' ? () => true : inHand(studio);
  edit(
    studio,
    'Assign Rules',
    changing(studio, wanted, (draft) => giveRules(draft, rules)),
  );
  if (rules !== undefined) setDesk(studio, { file: rules });
}

/** `undefined` leaves the value to the rules again. */
export function setParameter(
  studio: Studio,
  name: string,
  value: number | string | undefined,
  burst?: string,
): void {
  const recipe = changing(studio, inHand(studio), (draft, { parameters = {} }) => {
    const own = new Map(Object.entries(parameters));
    if (own.get(name) === value) return;
    if (value === undefined) own.delete(name);
    else own.set(name, value);
    setOptional(draft, 'parameters', own.size > 0 ? Object.fromEntries(own) : undefined);
  });
  edit(studio, `Change ${name}`, recipe, burst);
}

export const isPinned = ({ pinnedSeed }: Building): boolean => pinnedSeed !== undefined;

export const canReroll = (building: Building): boolean => building.rules !== undefined && !isPinned(building);

export function reroll(studio: Studio): void {
  const recipe = changing(studio, inHand(studio), (draft, building) => {
    if (canReroll(building)) draft.variant = (building.variant ?? 0) + 1;
  });
  edit(studio, 'Reroll', recipe);
}

export function setPinned(studio: Studio, pinned: boolean): void {
  const { seed } = siteOf(studio.store.getState());
  const recipe = changing(studio, inHand(studio), (draft) =>
    setOptional(draft, 'pinnedSeed', pinned ? (draft.pinnedSeed ?? seed) : undefined),
  );
  edit(studio, pinned ? 'Pin' : 'Unpin', recipe);
}

export function setCitySeed(studio: Studio, seed: number): void {
  edit(studio, 'Reroll City', ({ site }) => void (site.seed = seed));
}
