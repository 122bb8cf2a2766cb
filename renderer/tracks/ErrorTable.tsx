import type { ReactNode } from 'react';
import { ERROR_COLUMNS, type Errors } from '../../shared/learning/scoring/errors.ts';

export function ErrorTable({
  label,
  rows,
}: {
  label: string;
  rows: [title: string, errors: Errors][];
}): ReactNode {
  return (
    <table className="figure-table" aria-label={label}>
      <thead>
        <tr>
          <th scope="col">Error, m</th>
          {ERROR_COLUMNS.map(({ title, meaning }) => (
            <th key={title} scope="col" title={meaning}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([title, errors]) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            {ERROR_COLUMNS.map(({ key }) => (
              <td key={key}>{errors[key]?.toFixed(3) ?? '–'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
