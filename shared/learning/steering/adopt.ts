// A knowledge base as one of a project's files.
import type { Scenario } from '../../project/scenario.ts';
import { KNOWLEDGE_EXTENSION } from './knowledge.ts';

/** A path in the project, named after the tracks, that `isTaken` does not know. */
export function knowledgePath(tracks: string, isTaken: (path: string) => boolean): string {
  const name = tracks.replace(/^.*[/\\]/, '').replaceAll(/^steering-|\.[^.]*$/g, '');
  const stem = `steering-${name.toLowerCase().replaceAll(/[^a-z\d]+/g, '-')}`.slice(0, 60).replace(/-$/, '');
  for (let number = 1; ; number++) {
    const path = `walkers/${stem}${number > 1 ? `-${number}` : ''}.${KNOWLEDGE_EXTENSION}`;
    if (!isTaken(path)) return path;
  }
}

export function adoptKnowledge(scenario: Scenario, path: string): void {
  scenario.walker = 'learned';
  scenario.walkerFiles = { ...scenario.walkerFiles, learned: path };
}
