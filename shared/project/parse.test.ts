import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseProject, validateProject } from './parse.ts';
import { fixtureText, valueOf, yardWith } from './testing/samples.ts';

const yard = fixtureText('yard');

/** The one problem that stops the text from opening. */
function refusalOf(text: string) {
  const outcome = parseProject(text, 'town/project.json');
  expect(outcome.ok).toBe(false);
  expect(outcome.problems).toHaveLength(1);
  return outcome.problems[0];
}

const textAt = (text: string, { line = 0, column = 0 }: { line?: number; column?: number }) =>
  text.split(/\r?\n/)[line - 1].slice(column - 1);

test('a project with every kind of item opens as written, without problems', () => {
  expect(parseProject(yard)).toMatchObject({ ok: true, value: JSON.parse(yard), problems: [] });
});

test("the manual's example opens without problems", () => {
  const manual = readFileSync(new URL('../../docs/project-format.md', import.meta.url), 'utf8');
  expect(parseProject(manual.split(/```(?:json)?/)[1])).toMatchObject({ ok: true, problems: [] });
});

test('a format and a boundary are enough', () => {
  const project = valueOf(parseProject('{"format": 1, "site": {"boundary": [[0,0],[9,0],[0,9]]}}'));
  expect(project.site.buildings).toEqual([]);
  expect(project.scenarios).toMatchObject([{ preset: 'measured', limitSeconds: 7200 }]);
});

test('a byte order mark and CRLF change neither the project nor the place of a problem', () => {
  const asWindows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const broken = yard.replace('"height": 12', '"height": -1');
  expect(parseProject(asWindows(yard))).toEqual(parseProject(yard));
  expect(parseProject(asWindows(broken))).toEqual(parseProject(broken));
});

describe('a bad field', () => {
  test('gets its path, its item, its place, the cause and a remedy', () => {
    const text = yard.replace('"height": 12', '"height": "12 m"');
    const problem = refusalOf(text);
    expect(problem).toMatchObject({
      severity: 'error',
      code: 'project.badField',
      subject: 'site.buildings[0].height',
      message: 'site.buildings[0].height (in "hall") must be a number, but is "12 m".',
      remedy: 'Write the number without quotes or a unit, and with a decimal point.',
      file: 'town/project.json',
      line: 6,
    });
    expect(textAt(text, problem)).toMatch(/^"12 m"/);
  });

  const speed = 'scenarios.0.crowds.0.speed';
  const forms = 'a number, {"mean": …, "sd": …}, {"min": …, "max": …} or {"median": …, "sigma": …}';
  test.each([
    [speed, 'fast', `speed (in "visitors") must be ${forms}, but is "fast"`, forms],
    [speed, [1, 2], `must be ${forms}`, forms],
    [speed, { mean: 1.3 }, 'speed.sd (in "visitors") is missing', `Write speed as ${forms}`],
    [speed, { min: 1 }, 'speed.max (in "visitors") is missing', forms],
    [speed, { mean: 1.3, std: 0.2 }, 'speed.sd (in "visitors") is missing', 'Rename "std" to "sd"'],
    [speed, { mean: 1.3, sd: -1 }, 'speed.sd (in "visitors") must be at least 0, but is -1', 'at least 0'],
    [speed, { mean: '1.3', sd: 0 }, 'speed.mean (in "visitors") must be a number', 'without quotes'],
    [speed, { min: 1, max: 2, mean: 1.5 }, 'speed.sd (in "visitors") is missing', forms],
    [speed, { median: 1.3 }, 'speed.sigma (in "visitors") is missing', forms],
    [speed, { median: 1.3, min: 1, max: 2 }, 'speed.sigma (in "visitors") is missing', forms],
    [speed, { median: '1.3', sigma: 0.2 }, 'speed.median (in "visitors") must be a number', 'without quotes'],
    [speed, { median: 1.3, sigma: 9 }, 'speed.sigma (in "visitors") must be at most 3', 'at most 3'],
    [speed, { mean: 1.3, sd: 0.2, sigma: 0.2 }, 'speed.sigma (in "visitors") belongs to another kind', forms],
    [
      'scenarios.0.occupants',
      { delay: { median: 0, sigma: 1 } },
      'delay.median (in "base") must be above 0',
      'above 0',
    ],
    ['scenarios.0.crowds.0.mix', { adult: 1 }, 'must be a list', '[{"profile": …, "share": …}, …]'],
    ['scenarios.0.crowds.0.groupSize', 3, 'but is 3', '{"min": …, "max": …}'],
    ['scenarios.0.crowds.0.route', { waypoints: [] }, 'waypoints (in "visitors") is empty', '[{"at": …}, …]'],
    [
      'site.slopes',
      [
        {
          id: 's',
          area: [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
          up: 'north',
        },
      ],
      'must be two points',
      '[[x, y], [x, y]]',
    ],
    ['site.gates.0.direction', 'left to right', 'must be "both", ', 'Write "leftToRight".'],
    [speed, 0, 'speed (in "visitors") must be above 0, but is 0', 'above 0'],
    ['scenarios.0.crowds.0.count', 2.5, 'must be a whole number, but is 2.5', 'whole number'],
    ['scenarios.0.preset', 'mesured', 'must be "measured" or "design"', 'Write "measured".'],
    ['site.boundary.1', [1, 2, 3], 'site.boundary[1] must be a point, [x, y], but is [1,2,3]', '[x, y]'],
    ['site.boundary.1', [1], 'site.boundary[1]', '[x, y]'],
    ['site.boundary.1.0', 1e12, 'site.boundary[1][0] must be at most', 'metres'],
    ['site.boundary', [], 'needs at least 3 points, but has 0', 'Add points'],
    ['site.boundary', undefined, 'site.boundary is missing', 'Add "boundary": a list of points'],
    ['site.gates.0.id', '', 'site.gates[0].id is empty', 'one character'],
    ['site.gates.0.id', 7, 'must be text in double quotes, but is 7', 'double quotes'],
    ['site.walls', {}, 'site.walls must be a list', 'a list'],
    ['site.exits.0', null, 'must be {"id": …, "area": …}, but is null', '"area"'],
    ['format', undefined, 'format is missing', '"format": 1'],
    ['format', '1', 'but is "1"', '"format": 1'],
    ['format', 0, 'but is 0', '"format": 1'],
  ])('%s = %j', (path, value, cause, remedy) => {
    const problem = refusalOf(JSON.stringify(yardWith({ [path]: value })));
    expect(problem.message).toContain(cause);
    expect(problem.remedy).toContain(remedy);
  });

  test('that is missing points at what should hold it', () => {
    const text = yard.replace('"area": [[58', '"aera": [[58');
    const problem = refusalOf(text);
    expect(problem).toMatchObject({ code: 'project.missingField', remedy: 'Rename "aera" to "area".' });
    expect(textAt(text, problem)).toMatch(/^\{ "id": "east"/);
  });

  test('in every building is counted, not listed', () => {
    const buildings = Array.from({ length: 500 }, (_, i) => ({ id: `b${i}` }));
    const { problems } = validateProject(yardWith({ 'site.buildings': buildings }));
    expect(problems).toHaveLength(20);
    expect(problems[19].message).toContain('480 more times');
  });
});

describe('text that is not JSON', () => {
  test.each([
    ['"name": "Yard",', '"name": "Yard"', 'a comma', '"site"'],
    ['"speed": 1.2 }', '"speed": 1.2, }', 'a name in double quotes is missing', '}'],
    ['"speed": 1.2 }', '"speed": 1,2 }', 'a name in double quotes is missing', '2 }'],
    ['"name"', '// Ours\n"name"', 'it has a comment', '// Ours'],
    ['"Yard"', '“Yard”', 'does not belong there', '“Yard”'],
    ['"height": 12', '"height": NaN', '"NaN" does not belong there', 'NaN'],
    ['rules/hall', 'rules\\hall', 'a lone backslash', '"rules'],
  ])('%s written as %s', (right, wrong, cause, place) => {
    const text = yard.replace(right, wrong);
    const problem = refusalOf(text);
    expect(problem.code).toBe('project.syntax');
    expect(problem.message).toContain(cause);
    expect(textAt(text, problem).slice(0, place.length)).toBe(place);
  });

  test.each([
    ['', 'is empty'],
    [yard.slice(0, yard.indexOf('"layers"')), 'ends too soon'],
    ['['.repeat(100_000), 'levels deep'],
    ['[]', 'must be an object'],
    ['null', 'must be an object'],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(refusalOf(text).message).toContain(cause);
  });
});

test('a field given twice is refused, since one value would be lost', () => {
  const problem = refusalOf(yard.replace('"gates":', '"exits": [], "gates":'));
  expect(problem).toMatchObject({ code: 'project.repeatedField', subject: 'site.exits', line: 13 });
});

test('a number that a save would round gets a warning', () => {
  const { ok, problems } = parseProject(yard.replace('"name"', '"parcel": 12345678901234567891, "name"'));
  expect(ok).toBe(true);
  expect(problems).toMatchObject([{ severity: 'warning', code: 'project.inexactNumber', subject: 'parcel' }]);
});

test('a newer format is refused for that alone, whatever else has changed', () => {
  expect(refusalOf('{"format": 2, "site": []}')).toMatchObject({ code: 'project.newerFormat', column: 12 });
});

test('an error of meaning comes with the project and with its place', () => {
  const text = yard.replace('"close": "main"', '"close": "mian"');
  const { ok, problems } = parseProject(text);
  expect(ok).toBe(true);
  expect(problems).toMatchObject([{ severity: 'error', code: 'project.unknownId' }]);
  expect(textAt(text, problems[0])).toMatch(/^"mian"/);
});

describe('whatever is done to a file, it opens or gets an error with a remedy', () => {
  const expectAnswer = (text: string) => {
    const { ok, problems } = parseProject(text);
    expect(ok || problems.some(({ severity }) => severity === 'error')).toBe(true);
    for (const { message, remedy } of problems) expect(message + remedy).not.toMatch(/undefined|\[object/);
  };
  const full = fixtureText('format-1');

  test('characters changed', () => {
    const junk = fc.string({
      unit: fc.constantFrom(...'{}[]",:\\-.0e \t\u00A0\u2028\v/'.split('')),
      maxLength: 3,
    });
    const damage = fc.property(fc.nat(full.length), fc.nat(4), junk, (at, cut, text) =>
      expectAnswer(full.slice(0, at) + text + full.slice(at + cut)),
    );
    expect(() => fc.assert(damage, { seed: 1, numRuns: 1000 })).not.toThrow();
  });

  test('values changed', () => {
    const damage = fc.property(fc.nat(260), fc.jsonValue({ maxDepth: 2 }), (nth, other) => {
      let seen = 0;
      expectAnswer(JSON.stringify(JSON.parse(full), (_, value) => (seen++ === nth ? other : value)));
    });
    expect(() => fc.assert(damage, { seed: 1, numRuns: 1000 })).not.toThrow();
  });
});
