import type { ReactNode } from 'react';
import type { DrillResult, IncidentFigures, RoleCount } from '../../../shared/drill/result.ts';
import { capitalised, formatDuration, formatWhole } from '../../text/format.ts';
import { Facts, Section } from '../../ui/panel.tsx';

function Incident({
  name,
  at,
  endangered,
  zoneClearSeconds,
  responders,
  arrivalSeconds,
}: IncidentFigures): ReactNode {
  const after = (seconds: number | null | undefined): string =>
    typeof seconds === 'number' ? formatDuration(seconds) : 'Never';
  return (
    <div className="figures" role="group">
      <h3>
        <span className="place clipped">{name}</span>
        <span className="detail">at {formatDuration(at)}</span>
      </h3>
      <Facts
        rows={[
          ['In the danger zone', formatWhole(endangered)],
          ['Zone clear after', endangered > 0 && after(zoneClearSeconds)],
          [
            'Responders there',
            responders > 0 && `${formatWhole(arrivalSeconds.length)} of ${formatWhole(responders)}`,
          ],
          ['The first after', responders > 0 && after(arrivalSeconds.at(0))],
          ['The last after', arrivalSeconds.length > 1 && after(arrivalSeconds.at(-1))],
        ]}
      />
    </div>
  );
}

const fateOf = ({ count, out, sheltered, stays }: RoleCount): string =>
  stays ? `${formatWhole(count)} staying` : `${formatWhole(out + sheltered)} of ${formatWhole(count)} safe`;

/** What came of a drill's incidents, if it had any. */
export function Response({ result: { roles, incidents = [] } }: { result: DrillResult }): ReactNode {
  return (
    <>
      {incidents.length > 0 && (
        <Section title="Incidents">
          {incidents.map((incident, index) => (
            <Incident key={index} {...incident} />
          ))}
        </Section>
      )}
      {roles && (
        <Section title="Roles">
          <Facts
            rows={Object.entries(roles).map(([role, count]) => [
              capitalised(role),
              count.count > 0 && fateOf(count),
            ])}
          />
        </Section>
      )}
    </>
  );
}
