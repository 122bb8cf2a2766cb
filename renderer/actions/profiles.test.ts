import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { checkProject } from '../../shared/project/check.ts';
import { BUILT_IN_PROFILES } from '../../shared/project/profiles.ts';
import { isOnShowStale } from '../results/selectors.ts';
import { CLEARED, openStudio } from '../testing/studio.ts';
import { edit } from './edit.ts';
import { addProfile, changeProfileId, deleteProfile, editProfile } from './profiles.ts';

const WHEELCHAIR = BUILT_IN_PROFILES.find(({ id }) => id === 'wheelchair')!;

/** The day's crowd and the night's occupants mix a profile of the project's own. */
async function withOwnProfile() {
  const opened = await openStudio();
  addProfile(opened.studio, WHEELCHAIR);
  edit(opened.studio, 'Mix', ({ scenarios: [day, night] }) => {
    day.crowds[0].mix = ['adult', 'wheelchair-2'].map((profile) => ({ profile, share: 1 }));
    night.occupants.mix = [{ profile: 'wheelchair-2', share: 1 }];
  });
  const mixes = () => {
    const [day, night] = opened.project().scenarios;
    return [day.crowds[0], night.occupants].map(({ mix }) => mix?.map(({ profile }) => profile));
  };
  return { ...opened, mixes };
}

test('a copy of a built-in profile has its figures, and is edited apart from it', async () => {
  const { studio, project, state } = await withOwnProfile();
  expect(state().sheet).toEqual({ kind: 'profile', id: 'wheelchair-2' });
  editProfile(studio, 'wheelchair-2', 'Widen', (profile) => void (profile.width = 0.9));
  expect(project().profiles).toMatchObject([{ width: 0.9, takesStairs: false, speed: WHEELCHAIR.speed }]);
  expect(WHEELCHAIR.width).toBe(0.7);
});

test('every mix follows a new id, which may not be one that is taken', async () => {
  const { studio, state, mixes } = await withOwnProfile();
  for (const id of ['', 'child']) changeProfileId(studio, 'wheelchair-2', id);
  changeProfileId(studio, 'wheelchair-2', '__proto__');
  expect(mixes()).toEqual([['adult', '__proto__'], ['__proto__']]);
  expect(state().sheet).toEqual({ kind: 'profile', id: '__proto__' });
});

test('a deleted profile leaves the mixes, and one that it empties stops the drill', async () => {
  const { studio, project, state, mixes } = await withOwnProfile();
  deleteProfile(studio, 'wheelchair-2');
  expect(mixes()).toEqual([['adult'], []]);
  expect(state().notice?.text).toContain('2 mixes');
  expect(checkProject(project())).toContainEqual(
    expect.objectContaining({ code: 'project.emptyMix', severity: 'error' }),
  );
});

test('deleting a profile that stood in for a built-in one leaves the mixes alone', async () => {
  const { studio, mixes } = await withOwnProfile();
  edit(studio, 'Override', ({ profiles }) => void profiles.push({ ...WHEELCHAIR, id: 'adult' }));
  deleteProfile(studio, 'adult');
  expect(mixes()[0]).toEqual(['adult', 'wheelchair-2']);
});

test('a result goes stale with the figures of a profile that it used, and with no other', async () => {
  const { studio, host, state, run } = await withOwnProfile();
  await run('drill.play');
  await host.reply('drill.run', succeed(CLEARED));
  await run('drill.addProfile');
  editProfile(studio, 'wheelchair-2', 'Rename', (profile) => void (profile.name = 'Scooters'));
  expect(isOnShowStale(state())).toBe(false);
  editProfile(studio, 'wheelchair-2', 'Hasten', (profile) => void (profile.speed = 1.5));
  expect(isOnShowStale(state())).toBe(true);
});
