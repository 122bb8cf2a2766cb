// From the text of a rule file to a rule set, with every fault that can be found without a building.
import { quoted } from '../../../formats/text/wording.ts';
import { keyOf } from '../../../maths/random.ts';
import { hasErrors, type Problem } from '../../../problems/problem.ts';
import type { ProjectFiles } from '../../../project/files.ts';
import type { Source } from '../assets.ts';
import { VARIABLES } from '../expressions/meanings.ts';
import { OPERATOR_WORDS } from '../expressions/vocabulary.ts';
import { DECLARATIONS, type SPECIAL_SHAPES } from '../language.ts';
import type { ParameterInfo, Part, RuleSet } from '../rule-set.ts';
import { attempt, remedyFor, RuleFault } from '../text/fault.ts';
import { attributeOf, type Element } from '../text/xml.ts';
import { materialOf, parameterOf, roofOf, setbackOf, storeysOf } from './declarations.ts';
import { Library } from './library.ts';
import { actionNamed, plainPart } from './parts.ts';
import { plainName, Reader, type Context } from './reader.ts';
import { addRules, checkRecursion, emptyShape } from './shapes.ts';
import { terminalOf } from './terminals.ts';

interface Definition {
  kind: 'shape' | 'terminal' | 'material' | 'parameter' | 'value';
  name: string;
  source: Source;
  help?: string;
}

export interface Compiled {
  /** Null if any problem is an error. */
  rules: RuleSet | null;
  problems: Problem[];
  /** Those in force, as far as the text could be read. */
  definitions: Definition[];
  parameters: ParameterInfo[];
}

type Kind = keyof typeof DECLARATIONS | 'Shape';

interface Entry {
  kind: Kind;
  name: string;
  element: Element;
}

const MOST_PROBLEMS = 50;

const DEFINES = {
  Shape: 'shape',
  Terminal: 'terminal',
  Material: 'material',
  Parameter: 'parameter',
  Let: 'value',
} as const;

export function compileRules(path: string, files: ProjectFiles): Compiled {
  const library = new Library(files);
  const faults: Problem[] = [];
  const file = attempt(faults, () => library.open(path, { file: 'project.json', line: 1, column: 1 }));
  if (!file) {
    const problems = faults.map(({ severity, code, message, remedy }) => ({
      severity,
      code,
      subject: path,
      message,
      remedy,
    }));
    return { rules: null, problems, definitions: [], parameters: [] };
  }
  const roots = library.rootsOf(file, faults);
  const entries = inForce(roots.flatMap(({ children }) => children.map(entryOf)));
  const context: Context = {
    library,
    problems: [],
    names: new Set(),
    materials: new Map(),
    terminals: new Map(),
    shapes: new Map(),
  };
  const rules = build(context, entries, roots[0].source);
  // What is missing from a file that broke off is no fault of its own.
  const problems = [...faults, ...(faults.length > 0 ? [] : context.problems)]
    .toSorted(
      (a, b) =>
        Number(b.severity === 'error') - Number(a.severity === 'error') ||
        Number(a.file !== file.path) - Number(b.file !== file.path) ||
        (a.line ?? 0) - (b.line ?? 0),
    )
    .slice(0, MOST_PROBLEMS);
  const definitions = new Map<string, Definition>();
  for (const { kind, name, element } of entries.toReversed()) {
    if (!Object.hasOwn(DEFINES, kind) || name === '') continue;
    const help = attributeOf(element, 'help')?.value;
    definitions.set(`${kind} ${name}`, {
      kind: DEFINES[kind as keyof typeof DEFINES],
      name,
      source: element.source,
      help,
    });
  }
  return {
    rules: hasErrors(problems) ? null : rules,
    problems,
    definitions: [...definitions.values()].toReversed(),
    parameters: [...rules.parameters.values()],
  };
}

/** A shape may have a declaration's name: it is told apart by holding rules. */
function entryOf(element: Element): Entry {
  const { name, children, attributes } = element;
  if (Object.hasOwn(DECLARATIONS, name)) {
    const kind = name as keyof typeof DECLARATIONS;
    const { holds } = DECLARATIONS[kind];
    const isShape =
      attributes.length === 0 &&
      children.some((child) => holds === 'nothing' || !holds.some((held) => held === child.name));
    if (!isShape) return { kind, name: attributeOf(element, 'name')?.value.trim() ?? '', element };
  }
  const isTerminal =
    children.length === 0 && attributes.some((given) => ['file', 'texture'].includes(plainName(given)));
  if (!isTerminal) return { kind: 'Shape', name, element };
  const named = { name: 'name', value: name, source: element.source, valueSource: element.source };
  return { kind: 'Terminal', name, element: { ...element, attributes: [...attributes, named] } };
}

/** Drops what an earlier file defines anew. Materials and storeys stay, for where the earlier ones do not apply. */
function inForce(entries: Entry[]): Entry[] {
  const owners = new Map<string, string>();
  return entries.filter(({ kind, name, element: { source } }) => {
    if (kind === 'Material' || kind === 'Storeys' || kind === 'Include') return true;
    const key = `${kind === 'Let' ? 'Parameter' : kind} ${name}`;
    if (!owners.has(key)) owners.set(key, source.file);
    return owners.get(key) === source.file;
  });
}

function build(context: Context, entries: Entry[], source: Source): RuleSet {
  const { names, materials, terminals, shapes } = context;
  const readers = (kind: keyof typeof DECLARATIONS): [Reader, string][] =>
    entries
      .filter((entry) => entry.kind === kind)
      .map(({ name, element }, i) => {
        const { attributes, holds } = DECLARATIONS[kind];
        const salt = keyOf(name === '' ? i : 0, kind + name);
        const reader = new Reader(
          context,
          element,
          attributes,
          kind === 'Setback' ? 'setback' : 'building',
          salt,
        );
        if (holds === 'nothing') reader.childrenAmong([]);
        return [reader.refuseOthers(), name];
      });
  const [parameters, values, drawn, finishes] = (['Parameter', 'Let', 'Terminal', 'Material'] as const).map(
    readers,
  );
  readers('Include');
  for (const [reader, name] of [...parameters, ...values]) addName(reader, name, names);
  for (const [reader, name] of finishes)
    materials.set(name, [...(materials.get(name) ?? []), materialOf(reader)]);
  for (const [reader, name] of drawn) {
    if (terminals.has(name)) reportTwice(reader, name);
    terminals.set(name, terminalOf(reader, name));
  }
  const shaped = entries.filter(({ kind }) => kind === 'Shape');
  for (const { name, element } of shaped) if (!shapes.has(name)) shapes.set(name, emptyShape(element));
  for (const shape of shapes.values()) {
    for (const { name, element } of shaped) if (name === shape.name) addRules(context, shape, element);
  }
  checkRecursion(context);

  const storeys = readers('Storeys').map(([reader]) => storeysOf(reader));
  const startsElsewhere = storeys.some(({ facade, when }) => facade && !when);
  const special = (name: keyof typeof SPECIAL_SHAPES): Part => {
    const action = actionNamed(context, name);
    if (!action && !startsElsewhere) {
      const [meant] = [...shapes.keys()].filter((known) => remedyFor(known, [name], '') !== '');
      const remedy = meant ? `Is ${quoted(meant)} meant to be it?` : `Add <${name}> with at least one rule.`;
      const place = shapes.get(meant)?.source ?? source;
      context.problems.push(
        new RuleFault('rules.noFloor', place, `There is no shape "${name}" to start from.`, remedy).problem,
      );
    }
    return plainPart(name, shapes.get(name)?.source ?? source, action ?? { kind: 'wall' });
  };
  return {
    source,
    floor: special('Floor'),
    entrance: special('GivenEntrance'),
    archway: special('Archway'),
    parameters: new Map(
      parameters.map(([reader, name]) => [
        name,
        { ...parameterOf(reader, name), source: reader.element.source },
      ]),
    ),
    values: new Map(
      values.map(([reader, name]) => [
        name,
        { source: reader.element.source, value: reader.expression('value') ?? ((): number => 0) },
      ]),
    ),
    materials,
    storeys,
    setbacks: readers('Setback').map(([reader]) => setbackOf(reader)),
    roofs: readers('Roof').map(([reader]) => roofOf(reader)),
    key: context.library.key,
  };
}

function addName(reader: Reader, name: string, names: Set<string>): void {
  const isTaken = Object.hasOwn(VARIABLES, name) || OPERATOR_WORDS.some((word) => word === name);
  if (names.has(name)) reportTwice(reader, name);
  else if (reader.find('name') && (isTaken || !/^[\p{L}_][\p{L}\d_]*$/u.test(name))) {
    const remedy = isTaken
      ? 'That word has a meaning already. Choose another.'
      : 'Use letters, digits and _, starting with a letter.';
    reader.report('rules.badValue', reader.element, `${quoted(name)} cannot name a value.`, remedy);
  }
  names.add(name);
}

const reportTwice = (reader: Reader, name: string): void =>
  reader.report(
    'rules.definedTwice',
    reader.element,
    `${quoted(name)} is defined twice.`,
    'Remove or rename one.',
  );
