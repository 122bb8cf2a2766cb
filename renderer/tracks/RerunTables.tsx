import type { ReactNode } from 'react';
import type { Reruns } from '../../shared/learning/rerun/rerun.ts';
import { rerunTables } from '../../shared/learning/rerun/tables.ts';

export function RerunTables({ reruns }: { reruns: Reruns }): ReactNode {
  return rerunTables(reruns).map(({ title, columns, rows }, index) => (
    <table key={index} className="figure-table rerun-table" aria-label={title}>
      <thead>
        <tr>
          {[title, ...columns].map((heading, i) => (
            <th key={i} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.title}>
            <th scope="row">{row.title}</th>
            {row.cells.map(([value, difference], i) => (
              <td key={i}>
                {value} {difference !== null && <small>{difference}</small>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  ));
}
