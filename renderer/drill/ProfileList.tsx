import { PersonStanding, Plus, UserPen } from 'lucide-react';
import type { ReactNode } from 'react';
import { BUILT_IN_PROFILES, profilesOf } from '../../shared/project/profiles.ts';
import { openSheet } from '../actions/selection.ts';
import { CommandButton } from '../commands/controls.tsx';
import { describeDistribution } from '../inspector/people/distributions.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, sheetOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { Fold } from '../ui/Fold.tsx';
import { Row } from '../ui/panel.tsx';

export function ProfileList(): ReactNode {
  const studio = useStudio();
  const own = useStudioState((state) => projectOf(state).profiles);
  const sheet = useStudioState(sheetOf);
  const profiles = profilesOf(own);
  const summary = `${profiles.length - own.length} built in${own.length > 0 ? `, ${own.length} of your own` : ''}`;
  return (
    <Fold title="Profiles" summary={summary}>
      {profiles.map((profile, index) => (
        <Row
          key={index}
          icon={BUILT_IN_PROFILES.includes(profile) ? PersonStanding : UserPen}
          title={titleOf(profile)}
          detail={describeDistribution(profile.speed, QUANTITIES.speed)}
          chosen={sheet?.kind === 'profile' && sheet.id === profile.id}
          onClick={() => openSheet(studio, { kind: 'profile', id: profile.id })}
        />
      ))}
      <CommandButton id="drill.addProfile" icon={Plus} />
    </Fold>
  );
}
