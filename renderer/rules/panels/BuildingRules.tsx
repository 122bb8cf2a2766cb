import { Dices, FileCode, Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { BUILTIN_RULES } from '../../../shared/city/grammar/builtin.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { SelectField, type Option } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { assignRules, isPinned } from '../actions/buildings.ts';
import { openFile } from '../actions/desk.ts';
import { ruleFilesIn, rulesOf, titleOfFile } from '../library.ts';
import { buildingsInHand, libraryIn } from '../selectors.ts';
import { Parameters } from './Parameters.tsx';

const NO_RULES = 'None: a plain mass';

/** The rules, seeds and parameters of the buildings in hand. */
export function BuildingRules(): ReactNode {
  const studio = useStudio();
  const buildings = useStudioState(useShallow(buildingsInHand));
  const library = useStudioState(libraryIn);
  const [first, ...others] = new Set(buildings.map(rulesOf));
  const rules = others.length > 0 ? null : first;
  const paths = [...ruleFilesIn(library), ...BUILTIN_RULES.map(({ path }) => path)];
  const options: Option<string | null | undefined>[] = [
    ...(rules === null ? [{ value: null, title: 'Various' }] : []),
    ...(rules && !paths.includes(rules) ? [{ value: rules, title: `${rules} (missing)` }] : []),
    { value: undefined, title: NO_RULES },
    ...paths.map((path) => ({ value: path, title: titleOfFile(path) })),
  ];
  const pinned = buildings.every(isPinned);
  return (
    <>
      <div className="parameter">
        <SelectField
          label="Rules"
          value={rules}
          options={options}
          onCommit={(chosen) => chosen !== null && assignRules(studio, chosen, 'selection')}
        />
        <IconButton
          label="Show Its Rules"
          icon={FileCode}
          disabled={!rules || !paths.includes(rules)}
          onClick={() => rules && openFile(studio, rules)}
        />
      </div>
      {rules && <Parameters rules={rules} buildings={buildings} />}
      {rules !== undefined && (
        <div className="buttons">
          <CommandButton id="rules.reroll" icon={Dices} label="Reroll" />
          <CommandButton id="rules.pin" icon={pinned ? PinOff : Pin} label={pinned ? 'Unpin' : 'Pin'} />
        </div>
      )}
      {buildings.some(isPinned) && <p className="note">Rerolling leaves pinned buildings as they are.</p>}
    </>
  );
}

/** The same, for the inspector of other workspaces. */
export function BuildingRulesFold(): ReactNode {
  const summary = useStudioState((state) => {
    const [first, ...others] = new Set(buildingsInHand(state).map(rulesOf));
    return others.length > 0 ? 'Various' : first === undefined ? NO_RULES : titleOfFile(first);
  });
  return (
    <Fold title="Rules" summary={summary}>
      <BuildingRules />
    </Fold>
  );
}
