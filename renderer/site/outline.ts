import { describeSize } from '../inspector/population.ts';
import { itemsOf, SUBJECT_KINDS, titleOf, type Scene } from '../store/subjects.ts';
import { formatNumber, formatWhole } from '../text/format.ts';
import type { SubjectKind } from '../viewport/types.ts';

export type OutlineRow =
  | { type: 'group'; kind: SubjectKind; count: number; open: boolean }
  | { type: 'item'; kind: SubjectKind; id: string; title: string; index: number; count: number };

/** Without case or accents, so that `cafe` finds `Café`. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The outliner's rows. A search opens every group that has a match. */
export function outlineOf(scene: Scene, search: string, closed: ReadonlySet<SubjectKind>): OutlineRow[] {
  const words = plain(search).split(/\s+/).filter(Boolean);
  return SUBJECT_KINDS.flatMap((kind): OutlineRow[] => {
    const found = itemsOf(scene, kind).flatMap((item, index) => {
      const text = words.length > 0 ? plain(`${item.name ?? ''} ${item.id}`) : '';
      return words.every((word) => text.includes(word)) ? [{ id: item.id, title: titleOf(item), index }] : [];
    });
    const count = found.length;
    if (count === 0) return [];
    const open = words.length > 0 || !closed.has(kind);
    const items = open ? found.map((item): OutlineRow => ({ type: 'item', kind, count, ...item })) : [];
    return [{ type: 'group', kind, count, open }, ...items];
  });
}

/** The figure at the end of a row. */
export function detailOf(scene: Scene, row: OutlineRow): string {
  if (row.type === 'group') return formatWhole(row.count);
  if (row.kind === 'building') return `${formatNumber(scene.site.buildings[row.index].height)} m`;
  return row.kind === 'crowd' ? describeSize(itemsOf(scene, 'crowd')[row.index]) : '';
}
