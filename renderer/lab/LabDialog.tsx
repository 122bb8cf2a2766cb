import { Trophy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { adopt, settingsOf } from '../../shared/lab/lab.ts';
import { configurationOf, nameOf } from '../../shared/lab/orders.ts';
import {
  ADAPTIVE_PARAMETERS,
  DEFAULT_SETTINGS,
  type Settings,
} from '../../shared/navigation/adaptive/settings.ts';
import { showDialog } from '../actions/messages.ts';
import { editScenario } from '../actions/scenarios.ts';
import { Modal } from '../dialogs/Modal.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { scenarioOf, siteOf } from '../store/selectors.ts';
import { capitalised, formatNumber } from '../text/format.ts';
import { Button } from '../ui/buttons.tsx';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { ProgressBar } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { LabMap } from './LabMap.tsx';
import { RankingTable } from './RankingTable.tsx';
import { useLab } from './use-lab.ts';

const NUMBERS = [
  ['resolution', 'Resolution'],
  ['longestSide', 'Longest side'],
  ['gatesAhead', 'Gates ahead'],
] as const;

const CHOICES = [
  ['measure', 'Distances'],
  ['field', 'Vector field'],
] as const;

function SettingFields({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}): ReactNode {
  return (
    <div className="lab-pairs">
      {NUMBERS.map(([name, label]) => (
        <NumberField
          key={name}
          label={label}
          hint={ADAPTIVE_PARAMETERS[name].meaning}
          quantity={{ ...ADAPTIVE_PARAMETERS[name], whole: true }}
          value={settings[name]}
          onCommit={(value) => onChange({ [name]: value })}
        />
      ))}
      {CHOICES.map(([name, label]) => (
        <SelectField<string>
          key={name}
          label={label}
          hint={ADAPTIVE_PARAMETERS[name].meaning}
          options={ADAPTIVE_PARAMETERS[name].options.map((value) => ({ value, title: capitalised(value) }))}
          value={settings[name]}
          onCommit={(value) => onChange({ [name]: value })}
        />
      ))}
    </div>
  );
}

export function LabDialog(): ReactNode {
  const studio = useStudio();
  const site = useStudioState(siteOf);
  const scenario = useStudioState(scenarioOf);
  const [settings, setSettings] = useState(() => {
    const stored = settingsOf(scenario);
    return stored.ok ? stored.value : DEFAULT_SETTINGS;
  });
  const change = (changes: Partial<Settings>): void => setSettings({ ...settings, ...changes });
  // Choosing a configuration must not start the ranking anew.
  const { outcome, progress } = useLab(site, 'ranking', {
    ...settings,
    ...configurationOf(DEFAULT_SETTINGS),
  });
  const ranking = outcome?.ok ? outcome.value : null;
  const map =
    ranking &&
    ` on ${ranking.map.columns} × ${ranking.map.rows} cells of ${formatNumber(ranking.map.cell)} m`;

  function apply(): void {
    editScenario(studio, 'Use the Adaptive Router', (edited) => adopt(edited, settings));
    showDialog(studio, null);
  }

  return (
    <Modal
      wide
      title="Navigation lab"
      cancelTitle="Close"
      status={`Showing ${nameOf(settings)}${map ?? ''}.`}
      onSubmit={apply}
      onCancel={() => showDialog(studio, null)}
      buttons={
        <>
          <Button
            label="Pick the Best"
            icon={Trophy}
            disabled={!ranking}
            onClick={() => ranking && change(configurationOf(ranking.configurations[0]))}
          />
          <button type="submit" className="button primary" disabled={!scenario}>
            Use in Scenario
          </button>
        </>
      }
    >
      <LabMap site={site} settings={settings} />
      <div className="lab-pane">
        <SettingFields settings={settings} onChange={change} />
        {ranking && <RankingTable ranking={ranking} settings={settings} onChoose={change} />}
        {!outcome && <ProgressBar {...progress} />}
        {outcome && !outcome.ok && <ProblemList problems={outcome.problems} />}
      </div>
    </Modal>
  );
}
