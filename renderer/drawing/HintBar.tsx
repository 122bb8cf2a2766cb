import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { feedTool } from '../actions/drawing/input.ts';
import { isBoundaryPicked, pickedCorner, setDesk } from '../actions/drawing/tool.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import type { Quantity } from '../text/quantity.ts';
import type { Pointer } from '../tools/gesture.ts';
import { hintFor } from '../tools/hints.ts';
import { isSized, TOOLS, type SizedTool } from '../tools/tools.ts';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { FURNITURE_KINDS } from '../ui/kinds.ts';
import { takesLength } from './use-keys.ts';

const THICKNESS: Quantity = { unit: 'm', min: 0, max: 1000 };
const WIDTH: Quantity = { unit: 'm', min: 0.1, max: 1000 };

function SizeField({ tool, onDone }: { tool: SizedTool; onDone: () => void }): ReactNode {
  const studio = useStudio();
  const sizes = useStudioState(({ desk }) => desk.sizes);
  const isWall = tool === 'wall' || tool === 'barrier';
  return (
    <div
      className="size"
      role="presentation"
      onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && setTimeout(onDone)}
    >
      <NumberField
        key={tool}
        label={isWall ? 'Thickness' : 'Width'}
        value={sizes[tool]}
        quantity={isWall ? THICKNESS : WIDTH}
        onCommit={(size) => setDesk(studio, { sizes: { ...sizes, [tool]: size } })}
      />
    </div>
  );
}

function FurnitureField({ onDone }: { onDone: () => void }): ReactNode {
  const studio = useStudio();
  return (
    <div className="size">
      <SelectField
        label="Kind"
        value={useStudioState(({ desk }) => desk.furniture)}
        options={FURNITURE_KINDS}
        onCommit={(furniture) => {
          setDesk(studio, { furniture });
          onDone();
        }}
      />
    </div>
  );
}

interface Props {
  pointer: Pointer;
  /** Gives the keys back to the plan. */
  onDone: () => void;
}

function TypedField({ label, pointer, onDone }: Props & { label: string }): ReactNode {
  const studio = useStudio();
  const [text, setText] = useState('');

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Enter' && key !== 'Escape') return;
    if (key === 'Enter') {
      feedTool(studio, text.trim() ? { type: 'typed', text } : { type: 'finish' }, pointer);
      if (studio.store.getState().drawing.complaint) return;
    }
    onDone();
  }

  return (
    <label className="field typed" title="A length, length<angle, width x depth, or coordinates as x;y">
      <span>{label}</span>
      <span className="input">
        <input
          value={text}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
          onBlur={() => setText('')}
          onKeyDown={onKeyDown}
        />
        <span className="unit">m</span>
      </span>
    </label>
  );
}

/** Says what the tool in hand wants next, and takes typed lengths and sizes. */
export function HintBar(props: Props): ReactNode {
  const drawing = useStudioState((state) => state.drawing);
  const selected = useStudioState((state) => (isBoundaryPicked(state) ? 1 : state.selection.length));
  const hasCorner = useStudioState((state) => pickedCorner(state) !== null);
  const { tool, gesture, complaint } = drawing;
  const { name, form } = TOOLS[tool];
  const label = !takesLength(drawing)
    ? 'Point'
    : form === 'select' || form === 'gauge'
      ? 'Distance'
      : 'Length';
  return (
    <>
      <p>
        <strong>{name}</strong>
        {complaint ? (
          <span className="error" role="alert">
            {complaint}
          </span>
        ) : (
          <span>{hintFor(TOOLS[tool], gesture, selected, hasCorner)}</span>
        )}
      </p>
      {isSized(tool) && <SizeField tool={tool} onDone={props.onDone} />}
      {tool === 'furniture' && <FurnitureField onDone={props.onDone} />}
      {(form !== 'select' || takesLength(drawing)) && <TypedField label={label} {...props} />}
    </>
  );
}
