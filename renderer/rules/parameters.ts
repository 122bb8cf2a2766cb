import type { ParameterInfo } from '../../shared/city/grammar/rule-set.ts';
import type { Building } from '../../shared/project/site.ts';
import type { Derivation } from '../store/rules.ts';
import { capitalised } from '../text/format.ts';
import { lookUp } from './language/elements.ts';

export interface Standing {
  /** Undefined unless the buildings are known to agree. */
  value: number | string | undefined;
  /** True if any of them sets it for itself. */
  own: boolean;
}

export function standingOf(
  { name, value }: ParameterInfo,
  buildings: Building[],
  derivation: Derivation | null,
): Standing {
  const owned = buildings.map(({ parameters = {} }) => lookUp(parameters, name));
  const drawn = ({ id }: Building): Standing['value'] =>
    derivation?.building === id ? derivation.values.get(name) : undefined;
  const [first, ...others] = new Set(buildings.map((building, i) => owned[i] ?? value ?? drawn(building)));
  return { value: others.length === 0 ? first : undefined, own: owned.some((one) => one !== undefined) };
}

/** `bayWidth` is “Bay width”. */
export const titleOfParameter = (name: string): string =>
  capitalised(
    name.replaceAll(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`).replaceAll('_', ' '),
  );

/** A power of ten that divides the range into 20 to 200 steps. */
export const sliderStep = (min: number, max: number): number =>
  max > min ? Number(`1e${Math.floor(Math.log10((max - min) / 20))}`) : 1;
