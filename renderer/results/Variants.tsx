import { FastForward } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { chooseScenario } from '../actions/scenarios.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { Section } from '../ui/panel.tsx';
import { compareVariants } from './comparison.ts';

export function Variants(): ReactNode {
  const studio = useStudio();
  const history = useStudioState((state) => state.history);
  const keptFiles = useStudioState((state) => state.keptFiles);
  const project = history.present;
  const results = useStudioState((state) => state.results);
  const chosen = useStudioState((state) => state.scenarioIndex);
  const running = useStudioState(({ run }) => run?.inputs.scenario.id);
  if (project.scenarios.length < 2) return null;
  return (
    <Section title="Scenarios" tools={<CommandIcon id="drill.runVariants" icon={FastForward} />}>
      {compareVariants({ history, keptFiles, results }).map(
        ({ title, outcome, detail, difference, share, state }, index) => (
          <button
            key={index}
            type="button"
            className="variant"
            aria-pressed={index === chosen}
            data-state={state}
            style={{ '--share': share } as CSSProperties}
            onClick={() => chooseScenario(studio, index)}
          >
            <span className="variant-title">{title}</span>
            <strong>{project.scenarios[index].id === running ? 'Running…' : outcome}</strong>
            <span className="note">{detail}</span>
            <span className="note" title="Against the first scenario">
              {difference}
            </span>
          </button>
        ),
      )}
    </Section>
  );
}
