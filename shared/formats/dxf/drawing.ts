import DxfParser, { type IEntity } from 'dxf-parser';
import type { Vector } from '../../geometry/vectors.ts';
import { checkCount } from '../plan/limits.ts';
import { figureOf, pointCountOf, READ_TYPES, type Figure } from './figures.ts';
import { normalise, unmarked, UNREAD } from './normalise.ts';
import { numberOf, textOf, type DxfRecord, type GroupScan } from './records.ts';

type Handler = InstanceType<Parameters<DxfParser['registerEntityHandler']>[0]>;
type Scanner = Parameters<Handler['parseEntity']>[0];

export interface Entity {
  /** In the spelling that the file first uses: CAD programs do not tell names apart by case. */
  layer: string;
  handle: string;
  inPaperSpace: boolean;
  figure: Figure;
}

export interface Block {
  name: string;
  base: Vector;
  /** Its content is in another file. */
  external: boolean;
  entities: Entity[];
}

export interface Drawing {
  /** The header's numbers, by names such as `$INSUNITS`. */
  header: Map<string, number>;
  /** Freezing a layer hides the whole of a block on it; switching it off, only what takes that layer. */
  hidden: Map<string, 'frozen' | 'off'>;
  /** By their names in lower case. */
  blocks: Map<string, Block>;
  entities: Entity[];
  /** Set if the file stops before its entities are through. */
  cut?: { line?: number };
}

const IS_EXTERNAL = 4;

function nextRecord(scanner: Scanner, type: string): DxfRecord {
  const record: DxfRecord = { type, codes: [], values: [] };
  for (let { code, value } = scanner.next(); code !== 0; { code, value } = scanner.next()) {
    record.codes.push(code);
    record.values.push(
      typeof value === 'string' && code !== 1 ? unmarked(value) : (value as string | number),
    );
  }
  return record;
}

/** Our readers stand in for dxf-parser's own, which drop hatches, extrusions and some corners. */
function parserWith(layerName: (text: string) => string): DxfParser {
  let points = 0;
  const read = (scanner: Scanner, type: string): Entity => {
    const record = nextRecord(scanner, type);
    const vertices: DxfRecord[] = [];
    while (scanner.lastReadGroup.value === 'VERTEX') vertices.push(nextRecord(scanner, 'VERTEX'));
    const figure: Figure =
      type === UNREAD ? { kind: 'unread', reason: textOf(record, 1) } : figureOf(record, vertices);
    checkCount((points += pointCountOf(figure)), 'points');
    // dxf-parser numbers the entities whose handle is empty, but such a number does not last.
    const handle = textOf(record, 5) || '-';
    return { layer: layerName(textOf(record, 8)), handle, inPaperSpace: numberOf(record, 67) === 1, figure };
  };
  const parser = new DxfParser();
  for (const type of [...READ_TYPES, UNREAD]) {
    parser.registerEntityHandler(
      class {
        ForEntityName = type as Handler['ForEntityName'];
        parseEntity = (scanner: Scanner): IEntity => read(scanner, type) as unknown as IEntity;
      },
    );
  }
  return parser;
}

/** dxf-parser passes on what its handlers gave, and has no list for an empty block. */
const ours = (entities: IEntity[] | undefined): Entity[] => (entities ?? []) as unknown as Entity[];

export function collectDrawing(scan: GroupScan): Drawing {
  const { text, cut } = normalise(scan);
  const spellings = new Map<string, string>();
  const layerName = (given: string): string => {
    const name = given || '0';
    if (!spellings.has(name.toLowerCase())) spellings.set(name.toLowerCase(), name);
    return spellings.get(name.toLowerCase()) ?? name;
  };
  const parsed = parserWith(layerName).parseSync(text);

  const hidden: Drawing['hidden'] = new Map();
  for (const { name, frozen, visible } of Object.values(parsed?.tables.layer.layers ?? {})) {
    if (frozen || !visible) hidden.set(layerName(unmarked(name)), frozen ? 'frozen' : 'off');
  }
  const blocks = Object.values(parsed?.blocks ?? {}).map(
    ({ name, position: { x, y, z }, type, entities }): Block => ({
      name: unmarked(name),
      base: [x, y, z],
      external: (type & IS_EXTERNAL) !== 0,
      entities: ours(entities),
    }),
  );
  return {
    header: new Map(Object.entries(parsed?.header ?? {}).map(([name, value]) => [name, Number(value)])),
    hidden,
    blocks: new Map(blocks.map((block) => [block.name.toLowerCase(), block])),
    entities: ours(parsed?.entities),
    cut,
  };
}
