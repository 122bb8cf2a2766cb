import { checkCount, MOST, Refusal } from '../plan/limits.ts';
import { quoted } from '../text/wording.ts';
import type { Block, Drawing, Entity } from './drawing.ts';
import { pointCountOf, type Figure, type Insert } from './figures.ts';
import { shifted, within, WORLD, type Frame } from './space.ts';

/** One figure where the drawing shows it. */
export interface Placed {
  layer: string;
  id: string | undefined;
  figure: Exclude<Figure, Insert>;
  frame: Frame;
}

const SIMPLIFY = 'Delete the blocks and arrays that the plan does not need, or cut out one district.';

/** Counts without expanding, so that a few bytes that stand for billions of entities cost nothing. */
function checkExpansion(entities: Entity[], blocks: Drawing['blocks']): void {
  type Size = { entities: number; points: number; depth: number };
  const sizes = new Map<Block, Size>();
  const checkDepth = (depth: number): void => {
    if (depth <= MOST.nesting) return;
    const message = `Blocks are nested more than ${MOST.nesting} deep.`;
    throw new Refusal('import.tooDeep', message, 'Explode the outer blocks in your CAD program.');
  };
  const sizeOf = (members: Entity[], trail: Block[]): Size => {
    checkDepth(trail.length);
    const size = { entities: 0, points: 0, depth: 0 };
    for (const { figure } of members) {
      const block = figure.kind === 'insert' ? blocks.get(figure.block.toLowerCase()) : undefined;
      if (!block || figure.kind !== 'insert') {
        size.entities++;
        size.points += pointCountOf(figure);
        continue;
      }
      if (trail.includes(block)) {
        const remedy = 'Repair the drawing in your CAD program (AUDIT or RECOVER), or delete that block.';
        throw new Refusal('import.circularBlock', `The block ${quoted(block.name)} holds itself.`, remedy);
      }
      const inner = sizes.get(block) ?? sizeOf(block.entities, [...trail, block]);
      sizes.set(block, inner);
      size.entities += figure.columns * figure.rows * Math.max(1, inner.entities);
      size.points += figure.columns * figure.rows * inner.points;
      size.depth = Math.max(size.depth, inner.depth + 1);
    }
    return size;
  };
  const size = sizeOf(entities, []);
  checkDepth(size.depth);
  checkCount(size.entities, 'entities', SIMPLIFY);
  checkCount(size.points, 'points', SIMPLIFY);
}

function whyEmpty(block: Block | undefined): string {
  if (!block) return 'whose block is not in the file';
  return block.external ? 'from another file (XREF)' : 'whose block is empty';
}

function* framesOf({ frame, scale, columns, rows, spacing }: Insert, { base }: Block): Iterable<Frame> {
  const scaled: Frame = [[scale[0], 0, 0], [0, scale[1], 0], [0, 0, scale[2]], WORLD[3]];
  const content = shifted(scaled, [-base[0], -base[1], -base[2]]);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      yield within(shifted(frame, [column * spacing[0], row * spacing[1], 0]), content);
    }
  }
}

/** Passes on every figure, with blocks expanded. What a block has on layer 0 takes the layer of its INSERT. */
export function expand(
  entities: Entity[],
  blocks: Drawing['blocks'],
  isFrozen: (layer: string) => boolean,
  take: (placed: Placed) => void,
): void {
  checkExpansion(entities, blocks);
  const visit = (
    { layer: own, figure }: Entity,
    outer: string,
    frame: Frame,
    frozen: boolean,
    nextId: () => string | undefined,
  ): void => {
    const layer = own === '0' ? outer : own;
    const leaveOut = (reason: string): void =>
      take({ layer, id: nextId(), frame, figure: { kind: 'unread', reason } });
    if (figure.kind !== 'insert') {
      if (frozen && !isFrozen(layer)) leaveOut('in blocks on a frozen layer');
      else take({ layer, id: nextId(), frame, figure });
      return;
    }
    const block = blocks.get(figure.block.toLowerCase());
    if (!block?.entities.length) return leaveOut(whyEmpty(block));
    for (const copy of framesOf(figure, block)) {
      const inner = within(frame, copy);
      for (const entity of block.entities) visit(entity, layer, inner, frozen || isFrozen(layer), nextId);
    }
  };
  for (const entity of entities) {
    const id = /^[\da-f]{1,16}$/i.test(entity.handle) ? `entity-${entity.handle}` : undefined;
    let count = 0;
    visit(entity, '0', WORLD, false, () => (id && entity.figure.kind === 'insert' ? `${id}-${++count}` : id));
  }
}
