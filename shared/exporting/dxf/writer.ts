// DXF of release 12, which every CAD program reads: 3DFACEs, with each terminal as a block of them.
import { PLACEMENT, type Instances, type Mesh, type Surface, type Terminal } from '../../city/model/model.ts';
import { OWN_PLAN, PLAN_LAYERS } from '../../formats/dxf/own-plan.ts';
import type { Point } from '../../geometry/shapes.ts';
import { asciiJson, Names, plainName, remembering } from '../names.ts';
import { Pen } from '../pen.ts';
import { whereaboutsOf } from '../placing.ts';
import { polygonsOf } from '../polygons.ts';
import type { Commission, Piece, Writer } from '../types.ts';
import { APPLICATION, writePlan } from './plan.ts';

/** Each with its colour number. */
const LAYERS = {
  wall: ['3D-FACADES', 254],
  roof: ['3D-ROOFS', 23],
  soffit: ['3D-UNDERSIDES', 252],
  window: ['3D-WINDOWS', 151],
  door: ['3D-DOORS', 35],
  other: ['3D-DETAILS', 253],
  obstacles: ['3D-OBSTACLES', 8],
  walls: ['3D-WALLS', 9],
  furniture: ['3D-FURNITURE', 73],
} as const;

const OTHER_KINDS = { obstacle: 'obstacles', wall: 'walls', furniture: 'furniture' } as const;

const layerOf = ({ kind }: Piece, role: Surface['role']): string =>
  LAYERS[kind === 'building' ? role : OTHER_KINDS[kind]][0];

const CORNER_CODES = [0, 1, 2, 3].map((corner) => [10, 20, 30].map((code) => `\n${code + corner}\n`));

const table = (name: string, entries: string[]): string =>
  `0\nTABLE\n2\n${name}\n70\n${entries.length}\n${entries.map((entry) => `0\n${name}\n${entry}\n`).join('')}0\nENDTAB\n`;

const TABLES = [
  table('LTYPE', ['2\nCONTINUOUS\n70\n0\n3\nSolid\n72\n65\n73\n0\n40\n0']),
  table(
    'LAYER',
    [...['0', ...Object.values(PLAN_LAYERS)].map((name) => [name, 7]), ...Object.values(LAYERS)].map(
      ([name, colour]) => `2\n${name}\n70\n0\n62\n${colour}\n6\nCONTINUOUS`,
    ),
  ),
  table('APPID', [`2\n${APPLICATION}\n70\n0`]),
].join('');

function writeFaces(pen: Pen, mesh: Mesh, layer: string, [east, north]: Point, decimals: number): void {
  const { positions } = mesh;
  for (const corners of polygonsOf(mesh)) {
    pen.word('0\n3DFACE\n8\n').word(layer);
    for (let i = 0; i < 4; i++) {
      const at = 3 * (corners[i] ?? corners[2]);
      pen.word(CORNER_CODES[i][0]).number(east + positions[at], decimals);
      pen.word(CORNER_CODES[i][1]).number(north + positions[at + 1], decimals);
      pen.word(CORNER_CODES[i][2]).number(positions[at + 2], decimals);
    }
    pen.word('\n');
  }
}

export async function dxfWriter({ site, destination }: Commission): Promise<Writer> {
  const notes = [await whereaboutsOf(site, [0, 0]), ...site.attribution];
  const file = destination.file(destination.name);
  const head = new Pen(file);
  head.word(`999\n${OWN_PLAN.start}\n`);
  for (const note of notes) head.word(`999\n${asciiJson(note).slice(0, 255)}\n`);
  head.word('0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n');
  head.word(`0\nSECTION\n2\nTABLES\n${TABLES}0\nENDSEC\n0\nSECTION\n2\nBLOCKS\n`);

  const names = new Names();
  const blockOf = remembering(({ name: wish, parts }: Terminal) => {
    const name = names.take(plainName(wish, 24).toUpperCase());
    head.word(`0\nBLOCK\n8\n0\n2\n${name}\n70\n0\n10\n0\n20\n0\n30\n0\n3\n${name}\n`);
    for (const part of parts) writeFaces(head, part, '0', [0, 0], 5);
    head.word('0\nENDBLK\n8\n0\n');
    return name;
  });

  const entities = destination.spool();
  const pen = new Pen(entities).word('0\nENDSEC\n0\nSECTION\n2\nENTITIES\n');
  writePlan(pen, site);

  function writeInserts({ terminal, placements: p }: Instances, layer: string, [east, north]: Point): void {
    const opening = `0\nINSERT\n8\n${layer}\n2\n${blockOf(terminal)}\n10\n`;
    for (let at = 0; at < p.length; at += PLACEMENT) {
      pen
        .word(opening)
        .number(east + p[at], 3)
        .word('\n20\n')
        .number(north + p[at + 1], 3);
      pen
        .word('\n30\n')
        .number(p[at + 2], 3)
        .word('\n41\n')
        .number(p[at + 5], 5);
      pen
        .word('\n42\n')
        .number(p[at + 6], 5)
        .word('\n43\n')
        .number(p[at + 7], 5);
      pen
        .word('\n50\n')
        .number((Math.atan2(p[at + 4], p[at + 3]) * 180) / Math.PI, 4)
        .word('\n');
    }
  }

  return {
    origin: [0, 0],
    add(piece): void {
      for (const surface of piece.surfaces)
        writeFaces(pen, surface, layerOf(piece, surface.role), piece.origin, 3);
      for (const copies of piece.instances)
        writeInserts(copies, layerOf(piece, copies.terminal.role), piece.origin);
    },
    finish(): void {
      pen.word('0\nENDSEC\n0\nEOF\n').flush();
      head.flush();
      entities.emptyInto(file);
    },
  };
}
