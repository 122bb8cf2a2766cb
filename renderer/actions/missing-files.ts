import { problemOf } from '../../shared/drill/callbacks/scripts/faults.ts';
import { missingFigure } from '../../shared/figures/check.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { fileAt } from '../../shared/project/files.ts';
import { regionsOf } from '../../shared/project/layers.ts';
import { sameData } from '../store/same-data.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

function missingIn(state: StudioState): Problem[] {
  const { layers, figures = [] } = projectOf(state);
  const isMissing = (path?: string): boolean => path !== undefined && !fileAt(filesOf(state), path);
  return [
    ...regionsOf(layers)
      .filter(({ action, script }) => action === 'script' && isMissing(script))
      .map((region) => problemOf(region, { kind: 'missing' })),
    ...figures.filter(({ file }) => isMissing(file)).map(missingFigure),
  ];
}

/** Lists the scripts and figures that the project names but lacks, for as long as that is so. */
export function watchMissingFiles({ store }: Studio): void {
  function list(): void {
    const state = store.getState();
    const files = missingIn(state);
    if (!sameData(files, state.reports.files)) store.setState({ reports: { ...state.reports, files } });
  }
  list();
  store.subscribe((state, before) => {
    if (state.history !== before.history || state.reports.files !== before.reports.files) list();
  });
}
