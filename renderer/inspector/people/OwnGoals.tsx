import { Plus, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import { counted } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { SelectField, type Option } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import type { ItemProps } from '../item-props.ts';
import { PointList } from '../PointList.tsx';
import { middleOf } from './crowd-edits.ts';

type Kind = 'exits' | 'area' | 'points';

const KINDS: Option<Kind>[] = [
  { value: 'exits', title: 'The exits' },
  { value: 'area', title: 'Points in an area' },
  { value: 'points', title: 'Given points' },
];

const NOTES = {
  area: 'Each person or group draws a point in this area, and is out on reaching it.',
  points: 'The points are dealt out in turn. Each person or group is out on reaching theirs.',
};

export function OwnGoals({ item, set }: ItemProps<CrowdPlan>): ReactNode {
  const studio = useStudio();
  const { boundary } = useStudioState(siteOf);
  const router = useStudioState((state) => scenarioOf(state)?.router);
  const { goals } = item;
  const kind: Kind = !goals ? 'exits' : goals.area ? 'area' : 'points';
  const points = goals?.area ?? goals?.points ?? [];
  const commit = (as: Kind, changed: Point[]): void =>
    set(
      'goals',
      'Goals',
    )(as === 'exits' || changed.length < (as === 'area' ? 3 : 1) ? undefined : { [as]: changed });
  const middle = middleOf(item, boundary);
  const [x, y] = points.at(-1) ?? middle;
  const summary = { exits: 'The exits', area: 'In an area', points: counted(points.length, 'point') }[kind];
  return (
    <Fold title="Goals" summary={summary}>
      <SelectField
        label="They walk to"
        value={kind}
        options={KINDS}
        onCommit={(as) => commit(as, as === 'area' ? structuredClone(boundary) : [middle])}
      />
      {kind !== 'exits' && (
        <>
          <p className="note">{NOTES[kind]}</p>
          <PointList
            noun={kind === 'area' ? 'Corner' : 'Goal'}
            items={points}
            pointOf={(at) => at}
            movedTo={(_, at) => at}
            onCommit={(changed) => commit(kind, changed)}
          />
          <div className="buttons">
            <Button label="Add" icon={Plus} onClick={() => commit(kind, [...points, [x + 1, y]])} />
            {router !== 'adaptive' && (
              <Button
                label="Use the Adaptive Router"
                icon={Route}
                onClick={() =>
                  editScenario(
                    studio,
                    'Use the Adaptive Router',
                    (scenario) => void (scenario.router = 'adaptive'),
                  )
                }
              />
            )}
          </div>
          {router !== 'adaptive' && (
            <p className="note">No other router leads people to goals of their own.</p>
          )}
        </>
      )}
    </Fold>
  );
}
