import { Crosshair } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { ProblemText } from '../../ui/ProblemText.tsx';
import { inFields } from './remedies.ts';

interface Props {
  problems: Problem[];
  onVisit: (at: Point) => void;
}

/** What the import would report, errors first. */
export function Findings({ problems, onVisit }: Props): ReactNode {
  if (problems.length === 0) return null;
  const sorted = problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return (
    <ul className="problem-box findings" aria-label="Problems">
      {sorted.map((problem, index) => {
        const { at } = problem;
        return (
          <li key={index} className="problem">
            <ProblemText problem={inFields(problem)} />
            {at && <IconButton label="Show Its Place" icon={Crosshair} onClick={() => onVisit([...at])} />}
          </li>
        );
      })}
    </ul>
  );
}
