import { describe, expect, test } from 'vitest';
import { filesOf, floorOf, PAPER, RULES } from '../../model/testing/cities.ts';
import { BUILTIN_RULES } from '../builtin.ts';
import { filesNamedByRules } from '../references.ts';
import { compileRules } from './compile.ts';

const compiled = (text: string | Uint8Array, others = {}) =>
  compileRules(RULES, filesOf({ [RULES]: text, ...others }));

/** The fault is marked with ▸ in the text. */
function marked(text: string) {
  const lines = text.slice(0, text.indexOf('▸')).split('\n');
  return { text: text.replace('▸', ''), line: lines.length, column: lines[lines.length - 1].length + 1 };
}

test.each(BUILTIN_RULES)('$title has no problems', ({ path }) => {
  expect(compileRules(path, new Map())).toMatchObject({ rules: { source: { file: path } }, problems: [] });
});

describe('a file is read however it was saved', () => {
  const wide = new Uint8Array(
    Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>\r\n${PAPER}`, 'utf16le'),
  );
  test.each([
    ['as printed', PAPER],
    ['with a byte-order mark and CRLF', `\uFEFF${PAPER.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', wide],
    ['as big-endian UTF-16', new Uint8Array(Buffer.from(wide).swap16())],
    ['with a blank line before the declaration', `\n<?xml version="1.0"?>\n<!DOCTYPE Rules>\n${PAPER}\n`],
    [
      'with prose and comments',
      PAPER.replace('...', `Tom's "doors" & windows < 3 m <!-- <Old> -- gone --> &nbsp; …`),
    ],
    ['with a namespace', PAPER.replace('<Rules>', '<Rules xmlns="urn:example" version="1">')],
    ['with single quotes and spaces', PAPER.replaceAll(/="([^"]*)"/g, " = '$1'")],
    ['with <Element>, as in the caption', PAPER.replaceAll('Elements>', 'Element>')],
  ])('%s', (_, text) => {
    const { rules, problems } = compiled(text);
    expect(problems).toEqual([]);
    expect(rules?.floor.action).toMatchObject({ shape: { rules: [{ name: 'Split' }] } });
  });
});

test.each([
  [
    'rules.unknownShape',
    floorOf('\n  <Random minWidth="2">\n    ▸<Windwo/></Random>'),
    'Did you mean "Window"?',
  ],
  ['rules.unknownShape', floorOf('▸<Randon minWidth="2"><Wall/></Randon>'), 'Did you mean "Random"?'],
  ['rules.unknownShape', '<Rules><Floor>▸<Wal/></Floor></Rules>', 'Did you mean "Wall"?'],
  ['rules.unknownShape', floorOf('▸<constructor/>'), '<Terminal'],
  ['rules.noFloor', '<Rules>\n▸<Flor><A><Wall/></A></Flor></Rules>', 'Flor'],
  ['rules.missingFile', floorOf('<A/>', '\n<Terminal name="A" file="▸a.dxf"/>'), 'Copy the file'],
  ['rules.missingFile', floorOf('<Window src="▸a.dxf"/>'), 'Copy the file'],
  ['rules.missingFile', floorOf('<Wall texture="▸builtin:brik"/>'), 'builtin:brick'],
  ['rules.pathOutside', floorOf('<Wall/>', '<Include file="▸../../a.xml"/>'), 'Copy the file'],
  ['rules.pathOutside', floorOf('<Wall texture="▸/pictures/a.png"/>'), 'Copy the file'],
  ['rules.badTerminal', floorOf('<Window file="▸house.xml"/>'), '3DFACE'],
  ['rules.badTexture', floorOf('<Window texture="▸house.xml"/>'), 'Save it'],
  ['rules.circularInclude', floorOf('<Wall/>', '▸<Include file="house.xml"/>'), 'third'],
  ['rules.endless', floorOf('<Block/>', '<Block><R>▸<Block/></R></Block>'), 'condition'],
  ['rules.endless', floorOf('<Random minWidth="2">\n▸<Floor/></Random>'), 'condition'],
  [
    'rules.endless',
    floorOf('<A/>', '<A><R><B/></R></A><B><R><Columns><Wall/>▸<A/></Columns></R></B>'),
    'condition',
  ],
  [
    'rules.cellCount',
    floorOf('<Fixed><xProportions x1="1" x2="1"/>▸<Elements><Wall/></Elements></Fixed>'),
    'column by column',
  ],
  ['rules.badValue', floorOf('<Random minWidth="▸0"><Wall/></Random>'), 'above 0'],
  [
    'rules.badValue',
    floorOf('<Fixed><xProportions x1="▸-1"/><Elements><Wall/></Elements></Fixed>'),
    '0 or more',
  ],
  ['rules.badValue', floorOf('<Wall/>', '<Roof shape="▸hiped"/>'), 'hipped'],
  ['rules.badValue', floorOf('<Wall/>', '▸<Parameter name="a" value="9" min="1" max="2"/>'), 'range'],
  ['rules.unknownAttribute', floorOf('<Random ▸minWidht="2"><Wall/></Random>'), 'minWidth'],
  ['rules.unknownMaterial', floorOf('<Wall material="▸trimm"/>'), 'trim'],
  ['rules.missingAttribute', floorOf('▸<Extrude/>'), 'depth'],
  ['rules.badExpression', floorOf('<Wall when="width < 2 && ▸hieght > 1"/>'), 'height'],
  ['rules.badExpression', floorOf('<Wall/>', '<Let name="a" value="▸floor"/>'), 'area'],
  ['rules.malformed', '<Rules>\n<Floor><A>\n<Wall>\n▸</A></Floor></Rules>', '</Wall>'],
  ['rules.malformed', '<Rules>\n▸<Floor>', '</Floor>'],
  ['rules.malformed', '▸<Floor/>', '<Rules>'],
  ['rules.malformed', '▸', '<Rules>'],
])('%s, case %#, is found at its line and column', (code, source, remedy) => {
  const { text, line, column } = marked(source);
  expect(compiled(text)).toMatchObject({
    rules: null,
    problems: [
      { severity: 'error', code, file: RULES, line, column, remedy: expect.stringContaining(remedy) },
    ],
  });
});

test('a lost quote is reported on its own line', () => {
  expect(compiled(PAPER.replace('minHeight="3"', 'minHeight="3')).problems).toMatchObject([
    { line: expect.toBeOneOf([4, 5]) },
  ]);
});

test('a shape may be called what the language calls something else', () => {
  const shapes = ['Roof', 'Material', 'Columns', 'Facade', '__proto__'];
  const rules = shapes.map(
    (name) => `<${name}><Fixed><Random minWidth="1"><Wall/></Random></Fixed></${name}>`,
  );
  expect(compiled(floorOf(shapes.map((name) => `<${name}/>`).join(''), rules.join(''))).problems).toEqual([]);
});

test('a file wins over what it includes, and a fault names the file that has it', () => {
  const common = '<Rules><Parameter name="bay" value="2"/><Parameter name="sill" min="0" max="1"/></Rules>';
  const own = floorOf('<Wall/>', '<Include file="lib/common.xml"/><Parameter name="bay" value="5"/>');
  const { parameters, definitions } = compiled(own, { 'rules/lib/common.xml': common });
  expect(parameters).toMatchObject([
    { name: 'bay', value: 5 },
    { name: 'sill', min: 0, max: 1 },
  ]);
  expect(definitions.find(({ name }) => name === 'sill')?.source.file).toBe('rules/lib/common.xml');
  expect(
    compiled(own, { 'lib/common.xml': '<Rules>\n<A><R><Oops/></R></A></Rules>' }).problems,
  ).toMatchObject([{ file: 'lib/common.xml', line: 2 }]);
});

test('only paths inside the project are asked for, even by broken text', () => {
  const text =
    '<Rules><A file="../terminals/a.dxf" texture="b.png"/><Include file="../../c.xml"/><B file="builtin:x"/><';
  expect(filesNamedByRules(RULES, new TextEncoder().encode(text))).toEqual([
    'terminals/a.dxf',
    'rules/b.png',
    'b.png',
  ]);
});
