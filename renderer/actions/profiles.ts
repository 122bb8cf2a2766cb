import { BUILT_IN_PROFILES, profileSchema, profilesOf, type Profile } from '../../shared/project/profiles.ts';
import type { Project } from '../../shared/project/project.ts';
import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { freeId, titleOf } from '../store/subjects.ts';
import { counted } from '../text/format.ts';
import { edit } from './edit.ts';
import { notify } from './messages.ts';
import { peopleIn, type People } from './references.ts';
import { openSheet } from './selection.ts';

const hasProfile = ({ profiles }: Project, id: string): boolean =>
  profilesOf(profiles).some((profile) => profile.id === id);

const mixing = ({ scenarios }: Project, id: string): Pick<People, 'mix'>[] =>
  scenarios
    .flatMap((scenario) => [...peopleIn(scenario), ...(scenario.dailyLife ? [scenario.dailyLife] : [])])
    .filter(({ mix }) => mix?.some(({ profile }) => profile === id));

/** Adds a profile of the project's own, with the figures of `source` or else an adult's, and shows it. */
export function addProfile(studio: Studio, source?: Profile): void {
  const project = projectOf(studio.store.getState());
  const id = freeId(source?.id ?? 'profile', (candidate) => hasProfile(project, candidate));
  const added = profileSchema.parse({
    ...source,
    id,
    name: source ? `${titleOf(source)} (copy)` : 'New profile',
  });
  edit(studio, 'Add Profile', ({ profiles }) => void profiles.push(added));
  openSheet(studio, { kind: 'profile', id });
}

export function editProfile(
  studio: Studio,
  id: string,
  label: string,
  recipe: (profile: Profile, project: Project) => void,
): void {
  edit(studio, label, (project) => {
    const profile = project.profiles.find((other) => other.id === id);
    if (profile) recipe(profile, project);
  });
}

/** Why `newId` cannot be the profile's id, if it cannot. */
export function complaintAboutProfileId(project: Project, id: string, newId: string): string | null {
  if (newId === '') return 'An id cannot be empty.';
  return newId !== id && hasProfile(project, newId) ? 'A profile already has this id.' : null;
}

export function changeProfileId(studio: Studio, id: string, newId: string): void {
  if (complaintAboutProfileId(projectOf(studio.store.getState()), id, newId)) return;
  editProfile(studio, id, 'Change Id', (profile, project) => {
    profile.id = newId;
    for (const part of mixing(project, id).flatMap(({ mix = [] }) => mix)) {
      if (part.profile === id) part.profile = newId;
    }
  });
  openSheet(studio, { kind: 'profile', id: newId });
}

/** Takes it out of every mix, unless it stood in for a built-in profile, which then comes back. */
export function deleteProfile(studio: Studio, id: string): void {
  const before = projectOf(studio.store.getState());
  const index = before.profiles.findIndex((profile) => profile.id === id);
  if (index < 0) return;
  const standsIn = BUILT_IN_PROFILES.some((profile) => profile.id === id);
  edit(studio, 'Delete Profile', (project) => {
    project.profiles.splice(index, 1);
    if (standsIn) return;
    // An emptied mix stays, and stops the drill: any speed in its place would change the result unasked.
    for (const people of mixing(project, id))
      people.mix = people.mix?.filter(({ profile }) => profile !== id);
  });
  const mixes = standsIn ? 0 : mixing(before, id).length;
  const also = mixes > 0 ? `, and took it out of ${counted(mixes, 'mix', 'mixes')}` : '';
  notify(studio, {
    tone: mixes > 0 ? 'warning' : 'done',
    text: `Deleted profile “${titleOf(before.profiles[index])}”${also}.`,
    offer: 'edit.undo',
  });
}
