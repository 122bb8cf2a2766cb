import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { profilesOf, type Profile } from '../../../shared/project/profiles.ts';
import type { People } from '../../actions/references.ts';
import { useStudioState } from '../../store/context.ts';
import { projectOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { formatNumber, formatPercent } from '../../text/format.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { QUANTITIES } from '../quantities.ts';
import { describeDistribution } from './distributions.ts';

type Mix = NonNullable<People['mix']>;

const describeProfile = ({ speed, width, takesStairs }: Profile): string =>
  [
    describeDistribution(speed, QUANTITIES.speed),
    ...(width > QUANTITIES.bodyWidth.min ? [`${formatNumber(width)} m wide`] : []),
    ...(takesStairs ? [] : ['no stairs']),
  ].join(' · ');

export function MixFields({ mix, onCommit }: { mix: Mix; onCommit: (mix: Mix) => void }): ReactNode {
  const profiles = profilesOf(useStudioState((state) => projectOf(state).profiles));
  const unused = profiles.filter(({ id }) => !mix.some(({ profile }) => profile === id));
  const total = mix.reduce((sum, { share }) => sum + share, 0);
  return (
    <>
      {mix.map((part, index) => {
        const profile = profiles.find(({ id }) => id === part.profile);
        const choices = profiles.filter((other) => other === profile || unused.includes(other));
        const missing = profile ? [] : [{ value: part.profile, title: `${part.profile} (missing)` }];
        return (
          <div key={index} className="mix-part" role="group" aria-label={`Part ${index + 1}`}>
            <SelectField
              bare
              label="Profile"
              value={part.profile}
              options={[...choices.map((other) => ({ value: other.id, title: titleOf(other) })), ...missing]}
              onCommit={(id) => onCommit(mix.with(index, { ...part, profile: id }))}
            />
            <NumberField
              bare
              label="Share"
              hint="Shares count in proportion, so they need not add up to 100."
              value={part.share}
              quantity={QUANTITIES.share}
              onCommit={(share) => onCommit(mix.with(index, { ...part, share }))}
            />
            <IconButton
              label="Remove from Mix"
              icon={X}
              disabled={mix.length === 1}
              onClick={() => onCommit(mix.toSpliced(index, 1))}
            />
            <span className="note">{profile && describeProfile(profile)}</span>
            <span className="note">{total > 0 && formatPercent(part.share / total)}</span>
          </div>
        );
      })}
      {total === 0 && <p className="complaint">Give at least one profile a share.</p>}
      <Button
        label="Add to Mix"
        icon={Plus}
        disabled={unused.length === 0}
        onClick={() => onCommit([...mix, { profile: unused[0].id, share: 10 }])}
      />
    </>
  );
}
