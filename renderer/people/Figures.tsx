import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { missingFigure } from '../../shared/figures/check.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { FIGURE_KINDS, type FigureKind, type OwnFigure } from '../../shared/project/figures.ts';
import { fileAt } from '../../shared/project/files.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { filesOf } from '../store/selectors.ts';
import { IconButton } from '../ui/buttons.tsx';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { changeFigure, figuresOf, removeFigure } from './actions.ts';
import { tryFigure } from './try-figure.ts';

const KIND_NAMES: Record<FigureKind, string> = {
  adult: 'Adults',
  child: 'Children',
  older: 'Older people',
  wheelchair: 'Wheelchair users',
  responder: 'Responders',
};

function useProblemsOf(figure: OwnFigure): Problem[] {
  const { file } = figure;
  const held = useStudioState((state) => fileAt(filesOf(state), file));
  const [tried, setTried] = useState<{ held: unknown; problems: Problem[] }>();
  useEffect(() => {
    if (held) void tryFigure(file, held.bytes()).then((problems) => setTried({ held, problems }));
  }, [file, held]);
  if (!held) return [missingFigure(figure)];
  return tried?.held === held ? tried.problems : [];
}

function FigureFields({ figure }: { figure: OwnFigure }): ReactNode {
  const studio = useStudio();
  const { id, file, kind, share, height } = figure;
  const problems = useProblemsOf(figure);
  return (
    <div role="group" className="underlay" aria-label={id}>
      <header>
        <span className="clipped" title={file}>
          {id}
        </span>
        <IconButton label="Remove" icon={Trash2} onClick={() => removeFigure(studio, figure)} />
      </header>
      {problems.length > 0 && <ProblemList problems={problems} />}
      <SelectField
        label="Stands for"
        value={kind}
        options={FIGURE_KINDS.map((value) => ({ value, title: KIND_NAMES[value] }))}
        onCommit={(value) => changeFigure(studio, id, { kind: value })}
      />
      <NumberField
        label="Share"
        hint="How many of them are drawn with this figure"
        value={Math.round(100 * share)}
        quantity={{ unit: '%', min: 0, max: 100 }}
        onCommit={(percent) => changeFigure(studio, id, { share: percent / 100 })}
      />
      <NumberField
        label="Height"
        value={height}
        quantity={{ unit: 'm', min: 0.5, max: 2.1 }}
        onCommit={(metres) => changeFigure(studio, id, { height: metres })}
      />
    </div>
  );
}

/** The project's own models for people. */
export function Figures(): ReactNode {
  const figures = useStudioState(figuresOf);
  if (figures.length === 0) return null;
  return (
    <Section title="Figures">
      {figures.map((figure, index) => (
        <FigureFields key={index} figure={figure} />
      ))}
    </Section>
  );
}
