import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import { CommandButton } from '../commands/controls.tsx';
import { formatDuration, formatWhole } from '../text/format.ts';
import { Facts, Section } from '../ui/panel.tsx';

/** In place of a drill's result. */
export function MeasuredRun({
  recording: { title, people, seconds, measured },
}: {
  recording: StoredRecording;
}): ReactNode {
  return (
    <Section title="Measured tracks">
      <Facts
        rows={[
          ['File', title],
          ['People', formatWhole(people)],
          ['Duration', formatDuration(seconds)],
          ['Begins in the file at', !!measured?.fromSeconds && formatDuration(measured.fromSeconds)],
        ]}
      />
      <p className="note">
        People count as out where their track ends, unless it lasts to the end. To measure at lines or in
        areas that you have drawn since, replay the tracks again.
      </p>
      <CommandButton id="tracks.open" icon={Footprints} />
    </Section>
  );
}
