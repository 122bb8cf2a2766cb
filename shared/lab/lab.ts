// The lab works on the bare site: every gate open, no paint, and bodies of the usual width.
import { prepareGround, type Ground } from '../drill/ground/ground.ts';
import { chooseModels } from '../drill/models.ts';
import { DEFAULT_SETTINGS, type Settings } from '../navigation/adaptive/settings.ts';
import { succeed, type Outcome } from '../problems/problem.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';

export const labGround = (site: Site): Ground =>
  prepareGround(site, { closingGates: new Set(), waypoints: [], widths: [] });

/** The scenario's parameters for `adaptive`, whichever router it uses. `changes` go over them. */
export function settingsOf(
  scenario: Scenario | undefined,
  changes: Partial<Settings> = {},
): Outcome<Settings> {
  const adaptive = { ...scenario?.parameters?.adaptive, ...changes };
  const checked = chooseModels({
    id: 'lab',
    walker: 'headway',
    router: 'adaptive',
    preset: 'measured',
    parameters: { adaptive },
  });
  return checked.ok ? succeed({ ...DEFAULT_SETTINGS, ...adaptive }) : checked;
}

/** Makes the scenario use the router so. Of the settings, it keeps the configuration and what is not usual. */
export function adopt(scenario: Scenario, settings: Settings): void {
  const { seeding, container, expansion } = settings;
  const usual = new Map(Object.entries(DEFAULT_SETTINGS));
  const unusual = Object.entries(settings).filter(([name, value]) => usual.get(name) !== value);
  scenario.router = 'adaptive';
  scenario.parameters = {
    ...scenario.parameters,
    adaptive: { ...Object.fromEntries(unusual), seeding, container, expansion },
  };
}
