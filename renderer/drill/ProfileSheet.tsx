import { CopyPlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { BUILT_IN_PROFILES, type Profile } from '../../shared/project/profiles.ts';
import {
  addProfile,
  changeProfileId,
  complaintAboutProfileId,
  deleteProfile,
  editProfile,
} from '../actions/profiles.ts';
import { itemProps } from '../inspector/item-props.ts';
import { DistributionFields } from '../inspector/people/DistributionFields.tsx';
import { DistributionPreview } from '../inspector/people/DistributionPreview.tsx';
import { describeDistribution } from '../inspector/people/distributions.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { formatNumber } from '../text/format.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { CheckField, NumberField, TextField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';

const HOW_TO_USE = 'To use it, set a crowd’s walking speed by a mix of profiles.';

function BuiltIn({ profile }: { profile: Profile }): ReactNode {
  const studio = useStudio();
  const { id, speed, width, takesStairs } = profile;
  return (
    <Section title="Built-in profile">
      <Facts
        rows={[
          ['Name', titleOf(profile)],
          ['Id', id],
          ['Width', `${formatNumber(width)} m`],
          ['Takes stairs', takesStairs ? 'Yes' : 'No'],
          ['Walking speed', describeDistribution(speed, QUANTITIES.speed)],
        ]}
      />
      {typeof speed !== 'number' && <DistributionPreview value={speed} quantity={QUANTITIES.speed} />}
      <p className="note">{HOW_TO_USE}</p>
      <Button label="Copy and Edit" icon={CopyPlus} onClick={() => addProfile(studio, profile)} />
    </Section>
  );
}

function Own({ profile }: { profile: Profile }): ReactNode {
  const studio = useStudio();
  const { id } = profile;
  const { set } = itemProps(profile, (label, recipe) => editProfile(studio, id, label, recipe));
  return (
    <>
      <Section
        title="Profile"
        tools={
          <>
            <IconButton
              label="Duplicate Profile"
              icon={CopyPlus}
              onClick={() => addProfile(studio, profile)}
            />
            <IconButton label="Delete Profile" icon={Trash2} onClick={() => deleteProfile(studio, id)} />
          </>
        }
      >
        <TextField
          label="Name"
          placeholder="No name"
          value={profile.name}
          onCommit={(name) => set('name', 'Name')(name || undefined)}
        />
        <TextField
          label="Id"
          hint="Every mix follows a change."
          value={id}
          complain={(newId) => complaintAboutProfileId(projectOf(studio.store.getState()), id, newId)}
          onCommit={(newId) => changeProfileId(studio, id, newId)}
        />
        <NumberField
          label="Width"
          hint="Only wider openings can be passed."
          value={profile.width}
          quantity={QUANTITIES.bodyWidth}
          onCommit={set('width', 'Width')}
        />
        <CheckField
          label="Takes stairs"
          checked={profile.takesStairs}
          onCommit={set('takesStairs', 'Stairs')}
        />
        <p className="note">All scenarios share it. {HOW_TO_USE}</p>
      </Section>
      <Section title="Walking speed">
        <DistributionFields
          value={profile.speed}
          quantity={QUANTITIES.speed}
          onCommit={set('speed', 'Speed')}
        />
      </Section>
    </>
  );
}

export function ProfileSheet({ profile }: { profile: Profile }): ReactNode {
  return BUILT_IN_PROFILES.includes(profile) ? <BuiltIn profile={profile} /> : <Own profile={profile} />;
}
