import { ALONE } from '../../../crowd/parties.ts';
import { sequence, shuffle } from '../../../maths/random.ts';
import { ROLES, type Response } from '../../../project/scenario.ts';
import { apportion } from '../../population/apportion.ts';
import type { Group } from '../../population/groups.ts';
import type { Member } from '../../population/members.ts';
import { Acting } from '../minds.ts';

/** Per person: the role that they take once alarmed. A party shares one, so it can put the shares out a little. */
export function castRoles(
  { shares }: Response,
  groups: readonly Group[],
  members: readonly Member[],
  key: number,
): Uint8Array {
  const roles = new Uint8Array(members.length);
  const parties: number[][] = [];
  for (const { plan, firstPerson, count } of groups) {
    roles.fill(Acting[plan.role ?? 'flee'], firstPerson, firstPerson + count);
    for (let id = firstPerson; id < firstPerson + count && !plan.role; id++) {
      if (members[id].party === ALONE || members[id].party === id) parties.push([id]);
      else parties[parties.length - 1].push(id);
    }
  }
  shuffle(parties, sequence(key));
  const quotas = apportion(
    ROLES.map((role) => shares[role]),
    parties.reduce((sum, { length }) => sum + length, 0),
  );
  let role = 0;
  for (const party of parties) {
    for (; role < ROLES.length - 1 && quotas[role] <= 0; role++) quotas[role + 1] += quotas[role];
    quotas[role] -= party.length;
    for (const id of party) roles[id] = Acting[ROLES[role]];
  }
  return roles;
}
