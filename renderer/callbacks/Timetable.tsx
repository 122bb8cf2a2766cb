import type { ReactNode } from 'react';
import { REGION_DEFAULTS, type Region } from '../../shared/project/layers.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { readQuantity, type Reading } from '../text/quantity.ts';
import { Entry } from '../ui/Entry.tsx';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';

type Times = NonNullable<Region['timetable']>;

const FORMS: Option<boolean>[] = [
  { value: false, title: 'At an interval' },
  { value: true, title: 'At listed times' },
];

/** A comma needs a space after it, or it could be a decimal one. */
function readTimes(text: string): Reading<number[]> {
  const times: number[] = [];
  for (const part of text.split(/;|,\s/).filter((piece) => piece.trim() !== '')) {
    const reading = part.includes(',') ? null : readQuantity(part, QUANTITIES.time);
    if (!reading || 'complaint' in reading) return { complaint: 'Type times such as 60, 180, 300.' };
    times.push(reading.value);
  }
  return { value: times.toSorted((a, b) => a - b) };
}

function inOtherForm(times: Times): Times {
  if (!Array.isArray(times))
    return [0, 1, 2].map((bus) => Math.min(QUANTITIES.time.max, times.first + bus * times.every));
  const { first, every } = REGION_DEFAULTS.timetable;
  return { first: times.at(0) ?? first, every: times.length > 1 ? Math.max(1, times[1] - times[0]) : every };
}

export function Timetable({
  value,
  onCommit,
}: {
  value: Times;
  onCommit: (value: Times) => void;
}): ReactNode {
  return (
    <>
      <SelectField
        label="Buses come"
        value={Array.isArray(value)}
        options={FORMS}
        onCommit={() => onCommit(inOtherForm(value))}
      />
      {Array.isArray(value) ? (
        <Entry
          label="Times"
          hint="From the start. After the last bus, people look for another way out."
          unit="s"
          text={value.join(', ')}
          read={readTimes}
          onCommit={onCommit}
        />
      ) : (
        <>
          <NumberField
            label="First bus"
            value={value.first}
            quantity={QUANTITIES.time}
            onCommit={(first) => onCommit({ ...value, first })}
          />
          <NumberField
            label="Every"
            value={value.every}
            quantity={QUANTITIES.period}
            onCommit={(every) => onCommit({ ...value, every })}
          />
        </>
      )}
    </>
  );
}
