import { quote, type Finding } from '../field-path.ts';
import { regionsOf, type Layer, type Region } from '../layers.ts';
import type { Project } from '../project.ts';
import { durationFaults } from './distributions.ts';
import { faultsUnder, type Found } from './fault.ts';
import { unknownName } from './names.ts';

/** The field that an action cannot do without. */
const NEEDS: Partial<Record<Region['action'], 'to' | 'gate' | 'script'>> = {
  lift: 'to',
  trigger: 'gate',
  script: 'script',
};

function* colourFaults(
  key: 'behaviours' | 'regions',
  table: readonly { colour: string }[],
): Generator<Found> {
  const colours = table.map(({ colour }) => colour.toLowerCase());
  for (const [i, colour] of colours.entries()) {
    const cause =
      colour === '#000000'
        ? 'is black, which means no effect'
        : colours.indexOf(colour) < i && 'is in the table twice';
    if (cause)
      yield [[key, i, 'colour'], { code: 'project.unusableColour', cause, remedy: 'Choose another colour.' }];
  }
}

function* regionFaults(region: Region, { site, layers }: Project): Generator<Found> {
  const { id, action, to, gate, serviceSeconds } = region;
  const needed = NEEDS[action];
  if (needed && region[needed] === undefined) {
    const cause = `is a ${action}, but has no ${quote(needed)}`;
    yield [
      [],
      { code: 'project.incompleteRegion', cause, remedy: `Give it ${quote(needed)}, or another action.` },
    ];
  }
  if (action === 'lift' && to !== undefined) {
    const items = regionsOf(layers).filter((other) => other.id !== id);
    yield* unknownName(['to'], to, { lack: 'there is no other region of that name', items });
  }
  if (action === 'trigger' && gate !== undefined) {
    const items = [...site.gates, ...site.exits, ...site.assemblyAreas];
    yield* unknownName(['gate'], gate, { lack: 'the site has no such gate, exit or assembly area', items });
  }
  yield* durationFaults(['serviceSeconds'], serviceSeconds);
}

function* layerFaults({ kind, dwell, behaviours = [], regions = [] }: Layer): Generator<Found> {
  if (kind === 'attractor') yield* durationFaults(['dwell'], dwell);
  if (kind === 'callback') yield* colourFaults('regions', regions);
  if (kind !== 'behaviour') return;
  yield* colourFaults('behaviours', behaviours);
  for (const [i, { seconds }] of behaviours.entries())
    yield* durationFaults(['behaviours', i, 'seconds'], seconds);
}

export function* checkLayers(project: Project): Generator<Finding> {
  for (const [i, layer] of project.layers.entries()) {
    yield* faultsUnder(project, ['layers', i], layerFaults(layer));
    for (const [r, region] of regionsOf([layer]).entries()) {
      yield* faultsUnder(project, ['layers', i, 'regions', r], regionFaults(region, project));
    }
  }
}
