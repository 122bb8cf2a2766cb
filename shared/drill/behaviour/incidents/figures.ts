// What a result says about incidents and roles.
import { Fate, TICKS_PER_SECOND } from '../../../crowd/crowd.ts';
import type { IncidentFigures, RoleCount, DrillResult } from '../../result.ts';
import { Acting, type Minds } from '../minds.ts';
import type { Hazard } from './hazard.ts';

export const isStaying = (acting: number): boolean => acting === Acting.watch || acting === Acting.respond;

export function roleCounts({ acting }: Minds, fate: Uint8Array): NonNullable<DrillResult['roles']> {
  const countOf = (...roles: Acting[]): RoleCount => {
    const fates = [0, 0, 0, 0];
    acting.forEach((role, person) => roles.includes(role as Acting) && fates[fate[person]]++);
    return {
      count: fates.reduce((a, b) => a + b),
      out: fates[Fate.out],
      sheltered: fates[Fate.sheltered],
      inside: fates[Fate.inside],
      trapped: fates[Fate.trapped],
      stays: isStaying(roles[0]),
    };
  };
  return {
    flee: countOf(Acting.flee),
    shelter: countOf(Acting.shelter),
    watch: countOf(Acting.watch),
    respond: countOf(Acting.respond),
    unaware: countOf(Acting.leave, Acting.dailyLife),
  };
}

/** Only those that have begun. */
export const incidentFigures = (
  { records, acting, incident }: Minds,
  hazards: readonly Hazard[],
): IncidentFigures[] =>
  records.map(({ endangered, clearTick, arrivalTicks }, number) => {
    const { name, at, centre, radius, tick } = hazards[number];
    const since = (then: number): number => (then - tick) / TICKS_PER_SECOND;
    const onTheirWay = acting.filter(
      (role, person) => role === Acting.respond && incident[person] === number && !arrivalTicks.has(person),
    );
    return {
      name,
      at,
      centre,
      radius,
      endangered,
      zoneClearSeconds: clearTick === null ? null : since(clearTick),
      responders: arrivalTicks.size + onTheirWay.length,
      arrivalSeconds: Array.from(arrivalTicks.values(), since),
    };
  });
