import { ChevronDown, ChevronRight } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { reveal, select, selectAll, toggleSelected } from '../actions/selection.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { KIND_NAMES, type Scene } from '../store/subjects.ts';
import { capitalised } from '../text/format.ts';
import { KIND_ICONS } from '../ui/kinds.ts';
import type { SubjectKind } from '../viewport/types.ts';
import { detailOf, type OutlineRow } from './outline.ts';
import { useRowWindow } from './row-window.ts';

/** Pixels. */
const ROW_HEIGHT = 26;
const PAGE_ROWS = 15;

interface Props {
  scene: Scene;
  rows: OutlineRow[];
  onFold: (kind: SubjectKind, open: boolean) => void;
}

/** Draws only the rows in view, so that thousands of buildings cost no more than thirty. */
export function OutlineTree({ scene, rows, onFold }: Props): ReactNode {
  const studio = useStudio();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [first, end] = useRowWindow(scroller, ROW_HEIGHT);
  const all = useStudioState((state) => state.selection);
  const selection = all.at(-1);
  const chosen = useMemo(() => new Set(all.map((subject) => `${subject.kind} ${subject.id}`)), [all]);
  const [groupAtCursor, setGroupAtCursor] = useState<SubjectKind | null>(null);

  const selected = rows.findIndex(
    (row) => row.type === 'item' && row.kind === selection?.kind && row.id === selection.id,
  );
  const cursor = selected >= 0 ? selected : rows.findIndex(({ kind }) => kind === groupAtCursor);

  const scrollToCursor = useEffectEvent(() => {
    const element = scroller.current;
    if (!element || cursor < 0) return;
    const top = cursor * ROW_HEIGHT;
    element.scrollTop = Math.max(top + ROW_HEIGHT - element.clientHeight, Math.min(top, element.scrollTop));
  });
  useEffect(() => scrollToCursor(), [cursor]);

  function moveTo(row: OutlineRow): void {
    setGroupAtCursor(row.type === 'group' ? row.kind : null);
    select(studio, row.type === 'item' ? { kind: row.kind, id: row.id } : null);
  }

  /** Ctrl adds or takes away one item, and Shift takes all from the cursor on. */
  function pick(index: number, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const row = rows[index];
    if (row.type === 'group') return activate(row);
    if (ctrlKey || metaKey) return toggleSelected(studio, { kind: row.kind, id: row.id });
    if (!shiftKey || selected < 0) return moveTo(row);
    const range =
      index < selected ? rows.slice(index, selected + 1) : rows.slice(selected, index + 1).toReversed();
    selectAll(
      studio,
      range.flatMap((other) => (other.type === 'item' ? { kind: other.kind, id: other.id } : [])),
    );
  }

  function activate(row: OutlineRow): void {
    if (row.type === 'group') onFold(row.kind, !row.open);
    else reveal(studio, { kind: row.kind, id: row.id });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (rows.length === 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const row: OutlineRow | undefined = rows[cursor];
    const go = (index: number): void => moveTo(rows[Math.max(0, Math.min(rows.length - 1, index))]);
    const keys: Record<string, (() => void) | undefined> = {
      ArrowDown: () => go(cursor + 1),
      ArrowUp: () => go(cursor - 1),
      PageDown: () => go(cursor + PAGE_ROWS),
      PageUp: () => go(cursor - PAGE_ROWS),
      Home: () => go(0),
      End: () => go(rows.length),
      ArrowRight: () => row && onFold(row.kind, true),
      ArrowLeft: () =>
        row?.type === 'group'
          ? onFold(row.kind, false)
          : go(rows.findIndex(({ kind }) => kind === row?.kind)),
      Enter: () => row && activate(row),
    };
    const action = keys[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <div
      ref={scroller}
      className="tree"
      role="tree"
      aria-multiselectable
      aria-label="Site items"
      aria-activedescendant={cursor >= first && cursor < end ? `${id}-${cursor}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div
        role="none"
        style={{ height: rows.length * ROW_HEIGHT, paddingTop: Math.min(first, rows.length) * ROW_HEIGHT }}
      >
        {rows.slice(first, end).map((row, offset) => {
          const index = first + offset;
          const isGroup = row.type === 'group';
          const Icon = isGroup ? (row.open ? ChevronDown : ChevronRight) : KIND_ICONS[row.kind];
          const title = isGroup ? capitalised(KIND_NAMES[row.kind].many) : row.title;
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              className={`row ${row.type}`}
              style={{ height: ROW_HEIGHT }}
              role="treeitem"
              aria-level={isGroup ? 1 : 2}
              aria-setsize={isGroup ? undefined : row.count}
              aria-expanded={isGroup ? row.open : undefined}
              aria-selected={!isGroup && chosen.has(`${row.kind} ${row.id}`)}
              data-cursor={index === cursor}
              onClick={(event) => pick(index, event)}
              onDoubleClick={isGroup ? undefined : () => activate(row)}
            >
              <Icon size={14} />
              <span className="clipped" title={title}>
                {title}
              </span>
              <span className="detail">{detailOf(scene, row)}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
