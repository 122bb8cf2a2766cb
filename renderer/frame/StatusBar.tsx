import type { ReactNode } from 'react';
import { useStudioState } from '../store/context.ts';
import { isUnsaved, projectOf, siteOf } from '../store/selectors.ts';

export function StatusBar(): ReactNode {
  const name = useStudioState((state) => projectOf(state).name);
  const folder = useStudioState((state) => state.folder);
  const unsaved = useStudioState(isUnsaved);
  const credits = useStudioState((state) => siteOf(state).attribution.join(' · '));
  const version = useStudioState((state) => state.version);
  return (
    <footer className="status-bar">
      <strong className="clipped">{name}</strong>
      <span role="status" aria-label="Save state" data-unsaved={unsaved}>
        {unsaved ? 'Unsaved changes' : folder === null ? 'Template' : 'Saved'}
      </span>
      <span className="clipped wide" title={folder ?? undefined}>
        {folder}
      </span>
      <span className="clipped">{credits}</span>
      <span>Muster {version}</span>
    </footer>
  );
}
