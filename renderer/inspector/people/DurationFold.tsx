import type { ReactNode } from 'react';
import type { Distribution } from '../../../shared/project/scenario.ts';
import { Fold } from '../../ui/Fold.tsx';
import { QUANTITIES } from '../quantities.ts';
import { DistributionFields } from './DistributionFields.tsx';
import { describeDistribution } from './distributions.ts';

interface Props {
  title: string;
  value: Distribution;
  onCommit: (value: Distribution) => void;
}

export function DurationFold({ title, value, onCommit }: Props): ReactNode {
  return (
    <Fold title={title} summary={value === 0 ? 'None' : describeDistribution(value, QUANTITIES.time)}>
      <DistributionFields value={value} quantity={QUANTITIES.time} onCommit={onCommit} />
    </Fold>
  );
}
