import { MAP_EXTENSION } from '../../shared/learning/motion/map/map.ts';
import { fileKey } from '../../shared/project/files.ts';
import { profilesOf } from '../../shared/project/profiles.ts';
import type { Project } from '../../shared/project/project.ts';
import { walkerFileOf, type NamesWalkerFiles } from '../../shared/project/walker-files.ts';
import { editFiles } from '../actions/files.ts';
import { notify, showDialog } from '../actions/messages.ts';
import { hold } from '../store/files.ts';
import { filesOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

export const WALKER = 'mobility';

export const showMotion = (studio: Studio, clips?: File[]): void =>
  showDialog(studio, { kind: 'motion', clips });

export const takesAsMotion = ({ dialog }: StudioState, files: readonly File[]): boolean =>
  (dialog === null || dialog.kind === 'motion') &&
  files.some(({ name }) => ['bvh', MAP_EXTENSION].includes(name.replace(/^.*\./, '').toLowerCase()));

/** The paths of the maps that the project names. */
export const mapsOf = ({ scenarios, profiles }: Project): string[] => [
  ...new Set(
    [...scenarios, ...profiles].flatMap((holder) => walkerFileOf(holder, WALKER) ?? []).map(fileKey),
  ),
];

function freePath(state: StudioState, profile: string | null): string {
  const taken = new Set([...filesOf(state).keys()].map((path) => path.toLowerCase()));
  const stem = `motion/map${profile === null ? '' : `-${profile.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 60)}`}`;
  for (let number = 1; ; number++) {
    const path = `${stem}${number === 1 ? '' : `-${number}`}.${MAP_EXTENSION}`;
    if (!taken.has(path.toLowerCase())) return path;
  }
}

/** A built-in profile gets a stand-in in the project, which can name a file. */
function ownProfile(project: Project, id: string): NamesWalkerFiles | undefined {
  const own = project.profiles.find((profile) => profile.id === id);
  const usual = profilesOf([]).find((profile) => profile.id === id);
  if (own || !usual) return own;
  return project.profiles[project.profiles.push(structuredClone(usual)) - 1];
}

/**
 * Gives a profile, or else the chosen scenario, a map: a new one's bytes, the path of one of the project's, or
 * null for none of its own. The scenario then walks by maps.
 */
export function adoptMap(studio: Studio, map: Uint8Array | string | null, profile: string | null): void {
  const state = studio.store.getState();
  const path = map instanceof Uint8Array ? freePath(state, profile) : map;
  editFiles(studio, 'Use Mobility Map', {
    files: path !== null && map instanceof Uint8Array ? [[path, hold(map)]] : [],
    project(project) {
      const scenario = project.scenarios.at(state.scenarioIndex);
      const holder = profile === null ? scenario : ownProfile(project, profile);
      if (scenario) scenario.walker = WALKER;
      if (holder && path !== null) (holder.walkerFiles ??= {})[WALKER] = path;
      else delete holder?.walkerFiles?.[WALKER];
    },
  });
  const none = profile === null ? 'the built-in, synthetic map' : 'the scenario’s map';
  const text = `${profile === null ? 'The scenario' : `The profile “${profile}”`} now walks by ${path ?? none}.`;
  notify(studio, { tone: 'done', text, offer: 'edit.undo' });
}
