import { SNAPSHOT_ROLES, type PersonState } from '../../shared/drill/result.ts';
import { lineLength } from '../../shared/geometry/lines.ts';
import { profilesOf } from '../../shared/project/profiles.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { titleOf } from '../store/subjects.ts';
import { formatWhole } from '../text/format.ts';
import { ROLE_NAMES } from '../viewport/people/colouring.ts';
import { SPEED_STEP } from '../viewport/people/motion.ts';
import type { PersonNews } from './use-person.ts';

const STATE_NAMES: Record<PersonState['state'], string> = {
  walking: 'Walking',
  waiting: 'Waiting',
  trapped: 'Trapped',
  indoors: 'Indoors',
  toCome: 'Yet to arrive',
  riding: 'Riding',
  out: 'Out',
  sheltered: 'Sheltered',
};

type Row = [name: string, value: string | undefined | false];

function nameAmong(items: readonly { id: string; name?: string }[], id: string): string {
  return titleOf(items.find((item) => item.id === id) ?? { id });
}

/** From the drill while it runs, and otherwise from what the snapshot knows. */
export function factsAbout(
  person: number,
  { snapshot, state }: PersonNews,
  project: Project,
  scenario?: Scenario,
): Row[] {
  const { exits, assemblyAreas, buildings } = project.site;
  const targets = [...exits, ...assemblyAreas];
  if (state) {
    const { role, group, profile, speed, freeSpeed, target, route } = state;
    const profiles = profilesOf(project.profiles);
    return [
      ['State', STATE_NAMES[state.state]],
      ['Role', ROLE_NAMES[role]],
      ['From', nameAmong([...(scenario?.crowds ?? []), ...buildings], group)],
      ['Profile', profiles.some(({ id }) => id === profile) && nameAmong(profiles, profile)],
      ['Speed', `${speed.toFixed(2)} of ${freeSpeed.toFixed(2)} m/s`],
      ['Heading for', target !== null && nameAmong([...targets, ...buildings, ...project.layers], target)],
      ['Still to go', route.length > 1 && `${formatWhole(lineLength(route))} m`],
    ];
  }
  if (!snapshot || !Number.isFinite(snapshot.positions[2 * person])) return [['State', 'Not on the ground']];
  const target = targets[(snapshot.targets?.[person] ?? 0) - 1];
  return [
    ['Role', ROLE_NAMES[SNAPSHOT_ROLES[snapshot.roles?.[person] ?? 0]]],
    ['Speed', `${(snapshot.speeds[person] * SPEED_STEP).toFixed(2)} m/s`],
    ['Heading for', target && titleOf(target)],
  ];
}
