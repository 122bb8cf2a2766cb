import type { Standing } from '../../shared/protocol/recovery.ts';
import type { StudioState } from '../store/state.ts';

export const standingOf = ({ documentKey, folder, stamps }: StudioState): Standing => ({
  document: documentKey,
  folder,
  stamps,
});
