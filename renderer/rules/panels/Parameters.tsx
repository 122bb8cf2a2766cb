import { RotateCcw } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { ParameterInfo } from '../../../shared/city/grammar/rule-set.ts';
import type { Building } from '../../../shared/project/site.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { NumberField, SelectField, TextField } from '../../ui/fields.tsx';
import { setParameter } from '../actions/buildings.ts';
import { sliderStep, standingOf, titleOfParameter, type Standing } from '../parameters.ts';

const NO_LIMIT = 1e9;

interface ControlProps extends Standing {
  info: ParameterInfo;
  set: (value: number | string, burst?: string) => void;
}

function Control({ info, value, set }: ControlProps): ReactNode {
  const { name, help, min, max, options } = info;
  const look = { label: titleOfParameter(name), hint: help };
  const burst = useRef('');
  const beginGesture = (): void => void (burst.current = crypto.randomUUID());

  if (options) {
    const titles = options.map((option) => ({ value: option, title: option }));
    const known = options.includes(String(value));
    return (
      <SelectField<string | undefined>
        {...look}
        value={known ? String(value) : undefined}
        options={known ? titles : [{ value: undefined, title: String(value ?? 'Various') }, ...titles]}
        onCommit={(option) => option !== undefined && set(option)}
      />
    );
  }
  if (typeof info.value === 'string')
    return <TextField {...look} placeholder="Various" value={value?.toString()} onCommit={set} />;
  const number = typeof value === 'number' ? Number(value.toPrecision(6)) : undefined;
  return (
    <>
      <NumberField
        {...look}
        placeholder="Various"
        value={number}
        quantity={{ min: min ?? -NO_LIMIT, max: max ?? NO_LIMIT }}
        onCommit={set}
      />
      {min !== undefined && max !== undefined && (
        <input
          type="range"
          aria-label={`${look.label} slider`}
          title={help}
          min={min}
          max={max}
          step={info.step ?? sliderStep(min, max)}
          value={number ?? (min + max) / 2}
          data-typing={false}
          onFocus={beginGesture}
          onPointerDown={beginGesture}
          onChange={(event) => set(event.target.valueAsNumber, burst.current)}
        />
      )}
    </>
  );
}

/** For buildings that all have `rules`. */
export function Parameters({ rules, buildings }: { rules: string; buildings: Building[] }): ReactNode {
  const studio = useStudio();
  const declared = useStudioState((state) => state.rules.parameters.get(rules));
  const derivation = useStudioState((state) => state.rules.derivation);
  if (!declared) return null;
  const given = new Set(buildings.flatMap(({ parameters = {} }) => Object.keys(parameters)));
  const strays = [...given].filter((name) => !declared.some((info) => info.name === name));
  const reset = (name: string, own: boolean): ReactNode => (
    <IconButton
      label={`Reset ${titleOfParameter(name)}`}
      icon={RotateCcw}
      disabled={!own}
      onClick={() => setParameter(studio, name, undefined)}
    />
  );
  return (
    <>
      {declared.map((info) => {
        const standing = standingOf(info, buildings, derivation);
        return (
          <div key={info.name} className="parameter" data-own={standing.own}>
            <Control
              info={info}
              {...standing}
              set={(...value) => setParameter(studio, info.name, ...value)}
            />
            {reset(info.name, standing.own)}
          </div>
        );
      })}
      {strays.map((name) => (
        <div key={name} className="parameter">
          <p className="note">These rules have no parameter “{name}”.</p>
          {reset(name, true)}
        </div>
      ))}
      {declared.length === 0 && <p className="note">Each {'<Parameter>'} in its rules gets a slider here.</p>}
    </>
  );
}
