import type { DerivationNode } from '../../shared/city/model/model.ts';

interface TreeRow {
  node: number;
  depth: number;
  /** Undefined for a leaf. */
  open: boolean | undefined;
}

export function ancestorsOf(tree: readonly DerivationNode[], node: number | null): number[] {
  const ancestors: number[] = [];
  for (let at = tree[node ?? -1]?.parent ?? -1; at >= 0; at = tree[at].parent) ancestors.push(at);
  return ancestors;
}

/** The rows on show, from the top down, when the nodes in `open` are. */
export function rowsOf(tree: readonly DerivationNode[], open: ReadonlySet<number>): TreeRow[] {
  const children = tree.map((): number[] => []);
  for (const [node, { parent }] of tree.entries()) children[parent]?.push(node);
  const rowsFrom = (node: number, depth: number): TreeRow[] => [
    { node, depth, open: children[node].length > 0 ? open.has(node) : undefined },
    ...(open.has(node) ? children[node].flatMap((child) => rowsFrom(child, depth + 1)) : []),
  ];
  return tree.length > 0 ? rowsFrom(0, 0) : [];
}
