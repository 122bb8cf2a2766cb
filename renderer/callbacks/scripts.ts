// Regions' scripts in the studio, where they are only ever text: nothing runs before a drill does.
import { sourceOf } from '../../shared/drill/callbacks/scripts/source.ts';
import { freePath } from '../../shared/paint/layers.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { fileAt, fileKey } from '../../shared/project/files.ts';
import { regionsOf, type Region } from '../../shared/project/layers.ts';
import { editFiles } from '../actions/files.ts';
import { hold, type HeldFile } from '../store/files.ts';
import type { OpenScript } from '../store/scripts.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

const FIRST_SCRIPT = `// Type "region." or "drill." to see what a script can do.

region.onEnter((person) => {
  region.count('visitors');
});
`;

const holdText = (text: string): HeldFile => hold(new TextEncoder().encode(text));

export const regionsIn = (state: StudioState): Region[] => regionsOf(projectOf(state).layers);

export const scriptOf = ({ script }: Region): string | undefined => script && fileKey(script);

export const scriptsIn = (regions: readonly Region[]): string[] => [
  ...new Set(regions.flatMap((region) => scriptOf(region) ?? [])),
];

/** Null if the file is missing, or no text. */
export function textAt(state: StudioState, path: string): string | null {
  const file = fileAt(filesOf(state), path);
  return file ? sourceOf(file.bytes()) : null;
}

/** It closes with the last region that names it. */
export function scriptOnShow(state: StudioState): OpenScript | null {
  const { script, workspace } = state;
  return script && workspace === 'Paint' && scriptsIn(regionsIn(state)).includes(script.path) ? script : null;
}

export const openScript = ({ store }: Studio, path: string, jump: OpenScript['jump'] = null): void =>
  store.setState({ workspace: 'Paint', script: { path: fileKey(path), jump } });

export const closeScript = ({ store }: Studio): void => store.setState({ script: null });

/** Gives the region a script of its own, in a file that nothing has or had. */
export function addScript(studio: Studio, { id }: Region): void {
  const state = studio.store.getState();
  const taken = [...filesOf(state).keys(), ...state.keptFiles.keys(), ...scriptsIn(regionsIn(state))];
  const script = freePath(id, taken, 'script', 'js');
  editFiles(studio, 'Add Script', {
    files: [[script, holdText(FIRST_SCRIPT)]],
    project: ({ layers }) =>
      void Object.assign(regionsOf(layers).find((region) => region.id === id) ?? {}, {
        action: 'script',
        script,
      }),
  });
  openScript(studio, script);
}

export const isInScript = ({ code, file }: Problem): boolean =>
  code.startsWith('callback.') && file !== undefined;

export const liesIn = (problem: Problem, path: string): boolean =>
  isInScript(problem) && fileKey(problem.file ?? '') === path;

export function typeInScript(studio: Studio, path: string, text: string, burst: string): void {
  editFiles(studio, 'Edit Script', { files: [[path, holdText(text)]], burst });
  // The last drill's complaint was about another text.
  const { reports } = studio.store.getState();
  const drill = reports.drill.filter((problem) => !liesIn(problem, path));
  if (drill.length < reports.drill.length) studio.store.setState({ reports: { ...reports, drill } });
}

/** Opens the script at the problem's line, beside its region's settings. */
export function goToScript(studio: Studio, { file = '', line = 1, column = 1, subject }: Problem): void {
  openScript(studio, file, { line, column, focus: true });
  const { history, easel, brush } = studio.store.getState();
  for (const layer of history.present.layers) {
    const colour = regionsOf([layer])
      .find(({ id }) => id === subject)
      ?.colour.toLowerCase();
    if (colour) studio.store.setState({ easel: { ...easel, layer: layer.id }, brush: { ...brush, colour } });
  }
}
