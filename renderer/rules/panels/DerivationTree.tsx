import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { DerivationNode } from '../../../shared/city/model/model.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { formatNumber } from '../../text/format.ts';
import { chooseNode } from '../actions/desk.ts';
import { titleOfFile } from '../library.ts';
import { ancestorsOf, rowsOf } from '../tree-rows.ts';

/** Pixels for each level, up to the deepest that leaves room for a name. */
const [INDENT, DEEPEST] = [8, 12];

function sizeOf({ corners }: DerivationNode): string | null {
  if (corners?.length !== 4) return null;
  const sides = [corners[1], corners[3]].map((corner) =>
    Math.hypot(...corner.map((x, i) => x - corners[0][i])),
  );
  return `${sides.map(formatNumber).join(' × ')} m`;
}

const describe = (node: DerivationNode): string =>
  [
    node.name,
    node.rule && `rule ${node.rule}`,
    sizeOf(node),
    node.source && `${titleOfFile(node.source.file)}, line ${node.source.line}`,
  ]
    .filter(Boolean)
    .join(' · ');

/** The way to the chosen node is always open. */
export function DerivationTree({ tree }: { tree: DerivationNode[] }): ReactNode {
  const studio = useStudio();
  const id = useId();
  const chosen = useStudioState(({ rules }) => rules.node);
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(
    () => rowsOf(tree, new Set([0, ...opened, ...ancestorsOf(tree, chosen)])),
    [tree, opened, chosen],
  );
  useEffect(() => {
    document.getElementById(`${id}-${chosen}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, chosen]);

  function setOpen(node: number, open: boolean): void {
    setOpened(new Set(open ? [...opened, node] : [...opened].filter((other) => other !== node)));
    if (!open && ancestorsOf(tree, chosen).includes(node)) chooseNode(studio, node);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const place = rows.findIndex(({ node }) => node === chosen);
    const { node, open } = rows[Math.max(0, place)];
    const go = (to: number): void =>
      chooseNode(studio, rows[Math.max(0, Math.min(rows.length - 1, to))].node);
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => go(place + 1),
      ArrowUp: () => go(place - 1),
      Home: () => go(0),
      End: () => go(rows.length),
      ArrowRight: () => (open === false ? setOpen(node, true) : open && go(place + 1)),
      ArrowLeft: () =>
        open && node > 0 ? setOpen(node, false) : chooseNode(studio, Math.max(0, tree[node].parent)),
    };
    const action = actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div
      className="tree derivation"
      role="tree"
      aria-label="Derivation"
      tabIndex={0}
      aria-activedescendant={chosen === null ? undefined : `${id}-${chosen}`}
      onKeyDown={onKeyDown}
    >
      {rows.map(({ node, depth, open }) => {
        const { name, rule, kind } = tree[node];
        const Chevron = open ? ChevronDown : ChevronRight;
        return (
          <div
            key={node}
            id={`${id}-${node}`}
            className="row"
            role="treeitem"
            aria-level={depth + 1}
            aria-expanded={open}
            aria-selected={node === chosen}
            data-cursor={node === chosen}
            data-kind={kind}
            title={describe(tree[node])}
            style={{ paddingLeft: INDENT * Math.min(depth, DEEPEST) }}
            onClick={() => chooseNode(studio, node)}
          >
            <Chevron
              size={13}
              visibility={open === undefined ? 'hidden' : undefined}
              onClick={(event) => {
                event.stopPropagation();
                setOpen(node, !open);
              }}
            />
            <span className="clipped">
              {name} {rule && <span className="note">{rule}</span>}
            </span>
            <span className="detail">{sizeOf(tree[node])}</span>
          </div>
        );
      })}
    </div>
  );
}
