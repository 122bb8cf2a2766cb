import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileRules } from '../../../shared/city/grammar/compile/compile.ts';
import { FIRST_RULES } from '../actions/first-rules.ts';
import { holdText, libraryOf } from '../library.ts';
import { completionsAt } from './completion.ts';
import { meaningAt } from './meaning.ts';
import { ELEMENT_BODIES, SNIPPETS } from './snippets.ts';

const PARTS = `<Rules>
  <Parameter name="bay" value="3" min="2" max="5" help="Between windows."/>
  <Material name="stone" colour="#cccccc"/>
  <!-- A pier of
       rough stone. -->
  <Pier><Plain><Wall/></Plain></Pier>
</Rules>`;

/** The cursor is at the `|`. */
function at(marked: string, path = 'rules/main.xml', others: Record<string, string> = {}) {
  const texts = { 'rules/parts.xml': PARTS, 'terminals/lamp.glb': '', 'textures/tiles.png': '', ...others };
  const entries = Object.entries({ ...texts, [path]: marked.replace('|', '') });
  const library = libraryOf(new Map(entries.map(([name, text]) => [name, holdText(text)])));
  return [library, path, marked.indexOf('|')] as const;
}

const inRoot = (text: string) =>
  `<Rules>\n<Include file="parts.xml"/>\n${text}\n<Bay><Any><Wall/></Any></Bay></Rules>`;
const inRule = (text: string) => inRoot(`<Floor><Plain>${text}</Plain></Floor>`);
const labels = (marked: string) => completionsAt(...at(marked)).offers.map(({ label }) => label);

function completed(marked: string, label: string) {
  const { start, end, offers } = completionsAt(...at(marked));
  const offer = offers.find((one) => one.label === label)!;
  const text = marked.replace('|', '');
  return text.slice(0, start) + (offer.body ?? offer.label) + text.slice(end);
}

describe('completion', () => {
  test.each([
    ['declarations at the top', inRoot('<|'), ['Parameter', 'Roof', 'Floor'], ['Columns', 'Wall']],
    [
      'parts, from includes and from below a broken tag',
      inRule('<|'),
      ['Columns', 'Pier', 'Bay', 'Window'],
      ['Parameter'],
    ],
    ['the details of a grid', inRule('<Fixed><|</Fixed>'), ['xProportions', 'Elements'], ['Wall']],
    ['attributes not yet given', inRule('<Opening Width="1" |/>'), ['height', 'when'], ['width']],
    [
      'attributes after a condition with signs in it',
      inRule('<Wall when="x > 1 and y < 2" |/>'),
      ['size'],
      ['when'],
    ],
    ['attributes after a value of two lines', inRule('<Wall when="x > 1\n and top" |/>'), ['size'], ['when']],
    ['allowed values', inRoot('<Roof shape="|"/>'), ['hipped', 'flat'], ['bay']],
    ['materials', inRule('<Wall material="|"/>'), ['stone'], ['Pier']],
    [
      'the words of a condition',
      inRule('<Wall when="ground and |"/>'),
      ['bay', 'street', 'chance(p)'],
      ['stone'],
    ],
    ['no floor outside a rule', inRoot('<Roof when="|"/>'), ['area'], ['ground']],
    ['terminal files', inRoot('<Terminal file="|"/>'), ['terminals/lamp.glb'], ['textures/tiles.png']],
    [
      'other rule files',
      inRoot('<Include file="|"/>'),
      ['rules/parts.xml', 'builtin:old-town'],
      ['rules/main.xml'],
    ],
  ])('offers %s', (_, marked, wanted, unwanted) => {
    expect(labels(marked)).toEqual(expect.arrayContaining(wanted));
    expect(labels(marked).filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test.each(['<!-- <| -->', '<Wall size="1.|"/>', `<Wall when="side == 'st|'"/>`])(
    'keeps quiet in %s',
    (text) => {
      expect(labels(inRule(text))).toEqual([]);
    },
  );

  test.each([
    ['<Pi|', 'Pier', '<Pier$0/>'],
    ['Pi|', 'Pier', '<Pier$0/>'],
    ['<Wi|ndo size="1"/>', 'Window', '<Window size="1"/>'],
    ['<Rows><Wall/></|', 'Rows', '<Rows><Wall/></Rows>'],
    ['<Wall wh|/>', 'when', '<Wall when="$1"$0/>'],
    ['<Wall size="2 * b|a + 1"/>', 'bay', '<Wall size="2 * bay + 1"/>'],
  ])('completes %s with %s', (typed, label, written) => {
    expect(completed(inRule(typed), label)).toBe(inRule(written));
  });
});

describe('hover and definition', () => {
  test('lead into an included file, and give its comment', () => {
    expect(meaningAt(...at(inRule('<Pi|er/>')))).toMatchObject({
      remark: 'A pier of rough stone. A shape of rules/parts.xml.',
      definedAt: { file: 'rules/parts.xml', offset: PARTS.indexOf('<Pier') },
    });
  });

  test.each([
    [inRule('<Wall size="1 + b|ay"/>'), 'rules/parts.xml'],
    [inRule('<Wall material="st|one"/>'), 'rules/parts.xml'],
    [inRule('<Win|dow/>'), 'builtin:terminals'],
    [inRoot('<Pier><Own><Wall/></Own></Pier><Floor><Plain><Pi|er/></Plain></Floor>'), 'rules/main.xml'],
    [inRoot('<Include file="builtin:ter|race"/>'), 'builtin:terrace'],
    [inRoot('<Terminal name="Lamp" file="../terminals/la|mp.glb"/>'), 'terminals/lamp.glb'],
    [inRule('<constr|uctor/>'), undefined],
  ])('find the definition that counts (%#)', (marked, file) => {
    expect(meaningAt(...at(marked))?.definedAt?.file).toBe(file);
  });

  test('lead from a shared file to the file that includes it', () => {
    const shared = '<Rules><Pier><Plain><B|ay/></Plain></Pier></Rules>';
    const meaning = meaningAt(...at(shared, 'rules/parts.xml', { 'rules/main.xml': inRoot('') }));
    expect(meaning?.definedAt?.file).toBe('rules/main.xml');
  });

  test('tell the function floor from the variable', () => {
    const headings = ['fl|oor(x)', 'fl|oor'].map(
      (word) => meaningAt(...at(inRule(`<Wall size="${word}"/>`)))?.heading,
    );
    expect(headings).toEqual(['floor(a)', 'floor']);
  });
});

test('any half-written text gets an answer that lies within it', () => {
  const pieces = [
    '<',
    '</',
    '>',
    '/>',
    '"',
    "'",
    '=',
    ' ',
    '\n',
    '<!--',
    'Rules',
    'Include file',
    '__proto__',
    'when',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), fc.nat(), (chosen, cut) => {
      const place = cut % (chosen.length + 1);
      const marked = inRule(chosen.toSpliced(place, 0, '|').join(''));
      const where = at(marked);
      for (const span of [completionsAt(...where), meaningAt(...where) ?? { start: 0, end: 0 }])
        expect(0 <= span.start && span.start <= span.end && span.end < marked.length).toBe(true);
    }),
    { seed: 5, numRuns: 200 },
  );
});

describe('what the editor writes compiles', () => {
  const problemsIn = (text: string) => {
    const files = Object.entries({ 'rules/main.xml': text, 'rules/parts.xml': PARTS });
    return compileRules(
      'rules/main.xml',
      new Map(files.map(([path, content]) => [path, holdText(content).bytes()])),
    ).problems;
  };
  const filled = (body: string) =>
    `<${body}`
      .replaceAll(/\$(\d)/g, (_, n) => new RegExp(`\\{${n}:(.*?)\\}`).exec(body)?.[1] ?? '')
      .replaceAll(/\$\{\d:(.*?)\}/g, '$1');
  const FLOOR = '<Floor><Plain><Wall/></Plain></Floor>';
  const PLACES = {
    root: (text: string) => inRoot(text + FLOOR),
    rules: (text: string) => inRoot(`<Floor>${text}<Plain><Wall/></Plain></Floor>`),
    parts: inRule,
  };

  test('a new file', () => expect(problemsIn(FIRST_RULES)).toEqual([]));

  test.each(SNIPPETS)('the snippet $label', ({ within, body }) => {
    expect(problemsIn(PLACES[within](filled(body)))).toEqual([]);
  });

  test.each(Object.keys(ELEMENT_BODIES).filter((name) => name !== 'Terminal'))('the element %s', (name) => {
    const place = labels(inRoot('<|')).includes(name) ? PLACES.root : PLACES.parts;
    expect(problemsIn(place(filled(ELEMENT_BODIES[name])))).toEqual([]);
  });
});
