import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problems/problem.ts';

function placeInFile({ file, line, column }: Problem): string | null {
  if (line === undefined) return null;
  return [file, `line ${line}`, column !== undefined && `column ${column}`].filter(Boolean).join(', ');
}

export function ProblemText({ problem }: { problem: Problem }): ReactNode {
  const Icon = problem.severity === 'error' ? CircleAlert : TriangleAlert;
  const place = placeInFile(problem);
  return (
    <>
      <Icon size={15} className={problem.severity} role="img" aria-label={problem.severity} />
      <span className="problem-text">
        <span>{problem.message}</span>
        <span className="note">
          {problem.remedy}
          {place && ` (${place})`}
        </span>
      </span>
    </>
  );
}

export function ProblemList({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <ul className="problem-box" role="alert">
      {problems.map((problem, index) => (
        <li key={index} className="problem">
          <ProblemText problem={problem} />
        </li>
      ))}
    </ul>
  );
}
