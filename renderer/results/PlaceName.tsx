import type { ReactNode } from 'react';
import { reveal } from '../actions/selection.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { sceneOf } from '../store/selectors.ts';
import { findItem, titleOf } from '../store/subjects.ts';
import type { SubjectKind } from '../viewport/types.ts';

/** Names a place of a finished drill as it is called now, and leads to it if it is still there. */
export function PlaceName({
  kind,
  item,
}: {
  kind: SubjectKind;
  item: { id: string; name?: string };
}): ReactNode {
  const studio = useStudio();
  const { id } = item;
  const present = useStudioState((state) => findItem(sceneOf(state), kind, id));
  return present ? (
    <button type="button" className="place clipped" title={id} onClick={() => reveal(studio, { kind, id })}>
      {titleOf(present)}
    </button>
  ) : (
    <span className="place clipped" title={id}>
      {titleOf(item)}
    </span>
  );
}
