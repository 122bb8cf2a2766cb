// What crowds and buildings' occupants have in common, and the profiles that they draw on.
import { distance } from '../../geometry/measure.ts';
import { quote, type Finding } from '../field-path.ts';
import { regionsOf } from '../layers.ts';
import { profilesOf, type Profile } from '../profiles.ts';
import type { Project } from '../project.ts';
import type { OccupantsPlan } from '../scenario.ts';
import type { Site } from '../site.ts';
import { distributionFaults } from './distributions.ts';
import { faultsUnder, type Found } from './fault.ts';
import { unknownName } from './names.ts';

/** Metres within which two widths are the same. */
const GRAIN = 0.001;

/** Narrower openings plainly keep a body out. One of its very width does too, which surprises. */
function* tightOpening(entry: number, { id, width }: Profile, { gates, buildings }: Site): Generator<Found> {
  const isTight = (opening: number): boolean => Math.abs(opening - width) <= GRAIN;
  const gate = gates.find(({ line }) => isTight(distance(line[0], line[line.length - 1])));
  const building = buildings.find(({ entrances }) => entrances.some((door) => isTight(door.width)));
  const opening = gate ? `the gate ${quote(gate.id)}` : building && `an entrance of ${quote(building.id)}`;
  if (!opening) return;
  const cause = `names ${quote(id)}, who are ${width} m wide and so do not pass ${opening}, which is no wider`;
  const remedy = 'If they should pass, make the opening wider than the profile, or the profile narrower.';
  yield [['mix', entry, 'profile'], { severity: 'warning', code: 'project.tightOpening', cause, remedy }];
}

function* mixFaults(mix: NonNullable<OccupantsPlan['mix']>, project: Project): Generator<Found> {
  if (!mix.some(({ share }) => share > 0)) {
    const cause = mix.length === 0 ? 'is empty' : 'has no share above 0';
    const remedy = 'Give a profile a share, or remove "mix" to use "speed".';
    yield [['mix'], { code: 'project.emptyMix', cause, remedy }];
  }
  const items = profilesOf(project.profiles);
  for (const [i, { profile: name, share }] of mix.entries()) {
    yield* unknownName(['mix', i, 'profile'], name, { lack: 'there is no such profile', items });
    const profile = items.find(({ id }) => id === name);
    if (profile && share > 0) yield* tightOpening(i, profile, project.site);
  }
}

export function* peopleFaults(
  { speed, delay, mix, exits }: Pick<OccupantsPlan, 'speed' | 'delay' | 'mix' | 'exits'>,
  project: Project,
): Generator<Found> {
  yield* distributionFaults('speed', speed);
  yield* distributionFaults('delay', delay);
  if (mix) yield* mixFaults(mix, project);
  if (exits?.length === 0) {
    const remedy = 'Name an exit, or remove "exits" to allow them all.';
    yield [['exits'], { code: 'project.noExitAllowed', cause: 'is empty, so nobody could leave', remedy }];
  }
  const stops = regionsOf(project.layers).filter(({ action }) => action === 'busStop' || action === 'lift');
  const items = [...project.site.exits, ...project.site.assemblyAreas, ...stops];
  for (const [i, name] of (exits ?? []).entries()) {
    yield* unknownName(['exits', i], name, { lack: 'the site has no such exit or assembly area', items });
  }
}

export function* checkProfiles(project: Project): Generator<Finding> {
  for (const [i, { speed }] of project.profiles.entries()) {
    yield* faultsUnder(project, ['profiles', i], distributionFaults('speed', speed));
  }
}
