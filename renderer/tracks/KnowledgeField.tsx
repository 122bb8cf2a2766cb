import { FileUp, GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { adoptKnowledge } from '../../shared/learning/steering/adopt.ts';
import { KNOWLEDGE_EXTENSION } from '../../shared/learning/steering/knowledge.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { walkerFileOf } from '../../shared/project/walker-files.ts';
import { editScenario } from '../actions/scenarios.ts';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { filesOf } from '../store/selectors.ts';
import { SelectField } from '../ui/fields.tsx';

/** Which knowledge base a scenario's `learned` walker has. */
export function KnowledgeField({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const held = [...useStudioState(filesOf).keys()].filter((path) => path.endsWith(`.${KNOWLEDGE_EXTENSION}`));
  const chosen = walkerFileOf(scenario, 'learned');
  const paths = [...new Set(chosen === undefined ? held : [...held, chosen])];
  const choose = (path: string | undefined): void =>
    editScenario(studio, 'Knowledge Base', (edited) => {
      if (path === undefined) delete edited.walkerFiles?.learned;
      else adoptKnowledge(edited, path);
    });
  return (
    <>
      <SelectField
        label="Knowledge"
        value={chosen}
        options={[
          { value: undefined, title: 'Built in (synthetic)' },
          ...paths.map((path) => ({ value: path, title: path.replace(/^.*\//, '') })),
        ]}
        onCommit={choose}
      />
      <CommandButton id="tracks.open" icon={GraduationCap} label="Learn from Tracks…" />
      <CommandButton id="tracks.addKnowledge" icon={FileUp} />
    </>
  );
}
