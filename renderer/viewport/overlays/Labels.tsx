import { useMemo, type ReactElement } from 'react';
import { boundsOf, centreOf, distance } from '../../../shared/geometry/measure.ts';
import type { Sight } from '../camera/sight.ts';
import type { ViewportProps } from '../types.ts';
import { useClosed } from '../use-feed.ts';
import { anchorIn, declutter } from './placement.ts';

interface Props extends Pick<ViewportProps, 'site' | 'feed' | 'selection' | 'onSelect' | 'covered'> {
  sight: Sight;
}

/** Metres above the ground at which a label's stalk starts, and its length in pixels. */
const LIFT = 2;
const STALK = 18;

/** Pixels per metre. From farther off, open gates go unnamed: the names would hide their queues. */
const GATE_SCALE = 4;

/** Metres within which things are named to somebody on foot. Farther off, a name would show through houses. */
const ON_FOOT = 60;

/** Generous, as measuring each text would lay the page out again. The style sheet cuts longer ones. */
const widthOf = (text: string): number => Math.min(170, 26 + 6.2 * text.length);

/** Names the exits, assembly areas and gates, as many as fit. */
export function Labels({ sight, site, feed, selection, onSelect, covered }: Props): ReactElement {
  const { exits, assemblyAreas, gates } = site;
  const closed = useClosed(feed);
  const chosen = useMemo(() => new Set(selection.map(({ kind, id }) => `${kind} ${id}`)), [selection]);
  const named = useMemo(
    () => [
      ...exits.map(({ id, name, area }) => ({ kind: 'exit' as const, id, name, at: anchorIn(area) })),
      ...assemblyAreas.map(({ id, name, area }) => ({
        kind: 'assemblyArea' as const,
        id,
        name,
        at: anchorIn(area),
      })),
      ...gates.map(({ id, name, line }) => ({
        kind: 'gate' as const,
        id,
        name,
        at: centreOf(boundsOf(line)),
      })),
    ],
    [exits, assemblyAreas, gates],
  );
  const candidates = named.flatMap(({ kind, id, name, at }, key) => {
    const [selected, shut] = [chosen.has(`${kind} ${id}`), closed.has(id)];
    const rank = selected ? 0 : shut ? 1 : 2;
    const spot = sight.project(at, LIFT);
    if (sight.standpoint && rank > 0 && distance(sight.standpoint, at) > ON_FOOT) return [];
    if (!spot || (kind === 'gate' && rank === 2 && sight.pixelsPerMetre < GATE_SCALE)) return [];
    const text = `${name || id}${shut ? ' · closed' : ''}`;
    return [
      { key, kind, id, text, selected, shut, rank, x: spot[0], y: spot[1] - STALK, width: widthOf(text) },
    ];
  });
  const shown = declutter(
    candidates.toSorted((a, b) => a.rank - b.rank),
    sight,
    covered,
  );
  return (
    <>
      {shown.map(({ key, kind, id, text, selected, shut, x, y }) => (
        // The outliner is the keyboard's way to the same items, and screen readers'.
        <div
          key={key}
          className="viewport-label"
          aria-hidden
          data-kind={shut ? 'closed' : kind}
          data-selected={selected}
          style={{ left: Math.round(x), top: Math.round(y) }}
          onClick={({ shiftKey }) => onSelect({ kind, id }, shiftKey)}
        >
          <span>{text}</span>
        </div>
      ))}
    </>
  );
}
