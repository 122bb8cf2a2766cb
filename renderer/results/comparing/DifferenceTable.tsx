import type { ReactNode } from 'react';
import type { Difference } from '../../../shared/analysis/compare.ts';
import { amount, change } from '../words.ts';

interface DifferenceTableProps {
  heading: string;
  rows: Difference[];
  /** Leaves out the two runs' own figures, for a narrow panel. */
  brief?: boolean;
}

export function DifferenceTable({ heading, rows, brief }: DifferenceTableProps): ReactNode {
  const sides = brief ? [] : (['a', 'b'] as const);
  return (
    <table className="figure-table" aria-label={heading}>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {sides.map((side) => (
            <th key={side} scope="col">
              {side.toUpperCase()}
            </th>
          ))}
          <th scope="col">B − A</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            <th scope="row">{row.title}</th>
            {sides.map((side) => (
              <td key={side}>{amount(row[side], row.unit)}</td>
            ))}
            <td>
              <strong>{change(row)}</strong>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
