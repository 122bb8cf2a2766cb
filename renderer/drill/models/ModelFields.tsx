import { ChartSpline, Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { WALKERS } from '../../../shared/crowd/walkers.ts';
import { usualValues } from '../../../shared/drill/models.ts';
import type { Model } from '../../../shared/navigation/parameters.ts';
import { ROUTERS } from '../../../shared/navigation/routers.ts';
import type { Scenario } from '../../../shared/project/scenario.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudio } from '../../store/context.ts';
import { KnowledgeField } from '../../tracks/KnowledgeField.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';

/** `timeGap` becomes "Time gap". */
const inWords = (key: string): string =>
  key
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());

function ParameterFields({ model, scenario }: { model: Model; scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const given = scenario.parameters?.[model.name] ?? {};
  const usual = usualValues(model, scenario);
  const set = (key: string, value?: number | string): void =>
    editScenario(studio, inWords(key), (draft) => {
      const own = ((draft.parameters ??= {})[model.name] ??= {});
      if (value === undefined) delete own[key];
      else own[key] = value;
    });
  const entries = Object.entries(model.parameters);
  if (entries.length === 0) return null;
  const changed = Object.keys(given).length;
  return (
    <Fold title={`Parameters of ${model.name}`} summary={changed > 0 ? `${changed} changed` : 'As usual'}>
      {entries.map(([key, parameter]) => {
        const look = { label: inWords(key), hint: `${parameter.meaning}. Source: ${parameter.source}.` };
        return 'options' in parameter ? (
          <SelectField
            key={key}
            {...look}
            value={given[key] ?? usual[key]}
            options={parameter.options.map((value) => ({ value, title: value }))}
            onCommit={(value) => set(key, value === usual[key] ? undefined : value)}
          />
        ) : (
          <NumberField
            key={key}
            {...look}
            placeholder={String(usual[key])}
            value={typeof given[key] === 'number' ? given[key] : undefined}
            quantity={parameter}
            onCommit={(value) => set(key, value)}
            onClear={() => set(key)}
          />
        );
      })}
      <p className="note">Sources: {[...new Set(entries.map(([, { source }]) => source))].join('. ')}.</p>
    </Fold>
  );
}

export function ModelFields({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const walker = WALKERS.find(({ name }) => name === scenario.walker);
  const router = walker?.router ? undefined : ROUTERS.find(({ name }) => name === scenario.router);
  const choice = (key: 'walker' | 'router', models: readonly Model[]): ReactNode => (
    <SelectField
      label={inWords(key)}
      value={scenario[key]}
      options={models.map(({ name }) => ({ value: name, title: name }))}
      onCommit={(name) => editScenario(studio, inWords(key), (draft) => void (draft[key] = name))}
    />
  );
  return (
    <>
      <Fold
        title="Models"
        summary={[scenario.walker, walker?.router ? [] : scenario.router].flat().join(', ')}
      >
        {choice('walker', WALKERS)}
        <p className="note">{walker?.summary}</p>
        {walker?.name === 'mobility' && <CommandButton id="drill.motionCapture" icon={Footprints} />}
        {walker?.name === 'learned' && <KnowledgeField scenario={scenario} />}
        {!walker?.router && choice('router', ROUTERS)}
        {router && <p className="note">{router.summary}</p>}
        <CommandButton id="drill.compareWalkers" icon={ChartSpline} />
      </Fold>
      {walker && <ParameterFields model={walker} scenario={scenario} />}
      {router && <ParameterFields model={router} scenario={scenario} />}
    </>
  );
}
