// What people's colours say. The picture and the legend both read a `Key`.
import { interpolatePlasma, interpolateViridis } from 'd3-scale-chromatic';
import { SNAPSHOT_ROLES } from '../../../shared/drill/result.ts';
import { ease } from '../../../shared/maths/blending.ts';
import type { Content } from '../frame/part.ts';
import type { Colouring } from '../frame/settings.ts';
import { daylightAt } from '../light/sun.ts';
import { PALETTES } from '../palette.ts';

/** A tint is a place among 256 colours. Data takes those up to `top`. */
export const TINT = { top: 250, occluded: 254, outsideView: 255 } as const;

/** For the frozen view. */
export const CULLED_COLOURS = { occluded: '#e5484d', outsideView: '#8b929c' };

/** m/s and persons per m² at the ends of the scales. */
export const TOP = { speed: 1.5, density: 5 };

export const ROLE_NAMES: Record<(typeof SNAPSHOT_ROLES)[number], string> = {
  leave: 'Leaving',
  flee: 'Fleeing',
  shelter: 'Sheltering',
  watch: 'Watching',
  respond: 'Responding',
  dailyLife: 'Daily life',
};

/** Okabe and Ito's colours, which colour-blind readers can tell apart, then Tol's. */
// prettier-ignore
const DISTINCT = ['#56b4e9', '#d55e00', '#009e73', '#cc79a7', '#f0e442', '#0072b2', '#e69f00', '#aa4499', '#999933', '#44aa99', '#882255', '#7a6fd0'];

const NO_TARGET = '#8b929c';

export type Key = { title: string } & (
  | { kind: 'scale'; top: number; colourAt: (share: number) => string }
  /** By tint. */
  | { kind: 'list'; entries: { name: string; colour: string }[] }
);

type Setting = Pick<Content, 'project' | 'view' | 'palette' | 'settings'>;

export function keyOf({ project: { site }, view, palette, settings }: Setting): Key {
  // A scale uses the stretch that stands out from the ground, which in 3D depends on the hour, not the theme.
  const onDark = view === 'plan' ? palette === PALETTES.dark : daylightAt(settings.hour).night > 0.5;
  const [strong, faint] = PALETTES[onDark ? 'dark' : 'light'].speeds;
  switch (settings.colouring) {
    case 'role': {
      const entries = SNAPSHOT_ROLES.map((role, i) => ({ name: ROLE_NAMES[role], colour: DISTINCT[i] }));
      return { kind: 'list', title: 'Role', entries };
    }
    case 'exit': {
      const entries = [...site.exits, ...site.assemblyAreas].map(({ id, name }, i) => ({
        name: name ?? id,
        colour: DISTINCT[i % DISTINCT.length],
      }));
      return {
        kind: 'list',
        title: 'Heading for',
        entries: [{ name: 'No exit', colour: NO_TARGET }, ...entries],
      };
    }
    case 'density': {
      const colourAt = (share: number): string =>
        interpolateViridis(onDark ? 0.35 + 0.65 * share : 0.7 - 0.7 * share);
      return { kind: 'scale', title: 'Density, persons/m²', top: TOP.density, colourAt };
    }
    default: {
      const colourAt = (share: number): string => interpolatePlasma(strong + (faint - strong) * share);
      return { kind: 'scale', title: 'Walking speed, m/s', top: TOP.speed, colourAt };
    }
  }
}

/** The tint of whoever heads for a target. Colours repeat, so a tint need only be alike in that. */
export const tintOfTarget = (target: number): number =>
  target === 0 ? 0 : 1 + ((target - 1) % DISTINCT.length);

/** From 0 for an eye among the people to 1 for one that looks down on them as on a map. */
export const overviewFrom = (eyeHeight: number): number => ease(20, 32, eyeHeight);

/** From 0 for people's own colours to 1 for the data's. */
export const tintingOf = (colouring: Colouring, overview: number): number =>
  colouring === 'natural' ? 0 : colouring === 'auto' ? overview : 1;
