import { Flame } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { offsetTo, shifted } from '../../../shared/editing/points.ts';
import { distance } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { QUANTITIES } from '../../inspector/quantities.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { scenarioOf } from '../../store/selectors.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import { chooseIncident, chosenIncident, editIncident, incidentTitle, toCentimetres } from './actions.ts';

/** Pixels by which the pointer may slip before it drags. */
const SLIP = 3;

interface GripProps {
  sight: Sight;
  at: Point;
  label: string;
  /** Left out for the grip on the rim. */
  chosen?: boolean;
  onTake: () => void;
  onDrag: (to: Point, burst: string) => void;
}

function Grip({ sight, at, label, chosen, onTake, onDrag }: GripProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const held = useRef<{ from: Point; slip: Point; burst: string; dragging: boolean }>(null);
  const [left, top] = sight.project(at, 0) ?? [-1e4, 0];

  // Heard before the viewport's own listeners, or the camera would follow the drag.
  const press = useEffectEvent((event: PointerEvent) => {
    if (event.button !== 0) return;
    event.stopPropagation();
    button.current?.setPointerCapture(event.pointerId);
    const from: Point = [event.clientX, event.clientY];
    held.current = { from, slip: offsetTo(from, [left, top]), burst: crypto.randomUUID(), dragging: false };
  });
  useEffect(() => {
    const listening = new AbortController();
    button.current?.addEventListener('pointerdown', (event) => press(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function move(pointer: Point): void {
    const hand = held.current;
    if (!hand || (!hand.dragging && distance(pointer, hand.from) <= SLIP)) return;
    hand.dragging = true;
    const to = sight.groundAt(shifted(pointer, hand.slip));
    if (to) onDrag(to, hand.burst);
  }

  return (
    // The event list and the inspector are the keyboard's way to the same.
    <button
      ref={button}
      type="button"
      tabIndex={-1}
      className={chosen === undefined ? 'incident-grip rim' : 'incident-grip'}
      style={{ left, top }}
      aria-label={label}
      aria-pressed={chosen}
      title={label}
      onClick={(event) => {
        event.currentTarget.blur();
        onTake();
      }}
      onPointerMove={({ clientX, clientY }) => move([clientX, clientY])}
      onLostPointerCapture={() => (held.current = null)}
    >
      {chosen !== undefined && <Flame size={13} />}
    </button>
  );
}

/** Each incident is dragged by its middle, and the chosen one resized by its rim. Not in a drill: they would hide the fires. */
export function IncidentGrips({ sight }: { sight: Sight }): ReactNode {
  const studio = useStudio();
  const events = useStudioState((state) =>
    state.workspace === 'Drill' && !state.run ? scenarioOf(state)?.events : undefined,
  );
  const chosen = useStudioState(chosenIncident);
  if (!events || sight.standpoint) return null;
  return events.flatMap(({ incident }, index) => {
    if (!incident) return [];
    const { centre, radius } = incident;
    const title = incidentTitle(events, index);
    const common = { sight, onTake: () => chooseIncident(studio, index) };
    const move = (to: Point, burst: string): void =>
      editIncident(studio, index, 'Move Incident', (draft) => void (draft.centre = toCentimetres(to)), burst);
    function resize(to: Point, burst: string): void {
      const metres = Math.min(
        QUANTITIES.dangerRadius.max,
        Math.max(0.5, Number(distance(centre, to).toFixed(1))),
      );
      editIncident(studio, index, 'Resize Incident', (draft) => void (draft.radius = metres), burst);
    }
    return [
      <Grip
        key={index}
        {...common}
        at={centre}
        label={`Move ${title}`}
        chosen={index === chosen}
        onDrag={move}
      />,
      index === chosen && (
        <Grip
          key="rim"
          {...common}
          at={shifted(centre, [radius, 0])}
          label={`Resize ${title}`}
          onDrag={resize}
        />
      ),
    ];
  });
}
