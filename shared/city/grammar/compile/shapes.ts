import { quoted } from '../../../formats/text/wording.ts';
import { keyOf, subkey } from '../../../maths/random.ts';
import { NAMED, OPERATIONS, SAME } from '../language.ts';
import { demandOf } from '../matching.ts';
import type { Part, Rule, Shape } from '../rule-set.ts';
import { RuleFault } from '../text/fault.ts';
import type { Element } from '../text/xml.ts';
import { actionNamed, partsOf, plainPart } from './parts.ts';
import { NOT_NEGATIVE, plainName, Reader, type Context } from './reader.ts';

/** Without its rules, which may name shapes that come later. */
export const emptyShape = ({ name, source }: Element): Shape => ({
  name,
  source,
  salt: keyOf(0, name),
  takesFirst: false,
  same: 'shape',
  rules: [],
});

/** A shape that stands twice in one file has the rules of both. */
export function addRules(context: Context, shape: Shape, element: Element): void {
  const reader = new Reader(context, element, NAMED.shape.attributes, 'shape', shape.salt);
  shape.defaults = reader.carried() ?? shape.defaults;
  const same = reader.text('same');
  shape.takesFirst ||= reader.text('choose') === 'first';
  shape.same = SAME.find((word) => word === same) ?? shape.same;
  const terminal = actionNamed(context, shape.name, shape.name);
  if (terminal && terminal.kind !== 'shape') shape.otherwise = plainPart(shape.name, shape.source, terminal);
  for (const child of element.children) shape.rules.push(ruleOf(context, child, shape));
}

/** An operation that stands where a rule should is a rule by itself. A rule may share an operation's name. */
function isBareOperation({ name, children, attributes }: Element): boolean {
  if (!Object.hasOwn(OPERATIONS, name)) return false;
  if (name === 'Fixed') return children.some((child) => /^([xy]Proportions|Elements?)$/.test(child.name));
  const own = Object.keys(OPERATIONS[name as keyof typeof OPERATIONS].attributes).map((word) =>
    word.toLowerCase(),
  );
  if (attributes.some((attribute) => own.includes(plainName(attribute)))) return true;
  return own.length === 0 && !(children.length === 1 && Object.hasOwn(OPERATIONS, children[0].name));
}

function ruleOf(context: Context, element: Element, shape: Shape): Rule {
  const { name, source } = element;
  const salt = subkey(shape.salt, shape.rules.length);
  const isBare = isBareOperation(element);
  const isOwn = ({ name: word }: Element['attributes'][number]): boolean =>
    /^(when|weight|probability)$/i.test(word) || /^(?!Min)[A-Z]/.test(word);
  const attributes = isBare ? element.attributes.filter(isOwn) : element.attributes;
  const reader = new Reader(context, { ...element, attributes }, NAMED.rule.attributes, 'shape', salt);
  // An empty rule such as <Wall/> stands for what it is named after.
  const content = isBare
    ? [{ ...element, attributes: element.attributes.filter((attribute) => !isOwn(attribute)) }]
    : element.children.length > 0
      ? element.children
      : [{ ...element, attributes: [] }];
  return {
    name,
    source,
    demands: reader.authored().map((attribute) => demandOf(plainName(attribute), attribute.value)),
    when: reader.condition(),
    weight: reader.amount('weight', NOT_NEGATIVE) ?? reader.amount('probability', NOT_NEGATIVE),
    material: reader.material(),
    parts: partsOf(context, content, shape.name, salt),
  };
}

/** The parts that lead to a shape whatever happens. */
const certainShapes = (parts: Part[]): { part: Part; shape: Shape }[] =>
  parts
    .filter(({ when }) => !when)
    .flatMap((part) =>
      part.action.kind === 'shape' ? [{ part, shape: part.action.shape }] : certainShapes(part.children),
    );

/** Finds a shape that can never end, without deriving anything. Other recursion is stopped when it runs. */
export function checkRecursion({ shapes, problems }: Context): void {
  const endless = new Set(
    [...shapes.values()].filter(({ rules }) =>
      rules.some(({ when, demands }) => !when && demands.length === 0),
    ),
  );
  const loopIn = ({ parts }: Rule): ReturnType<typeof certainShapes>[number] | undefined =>
    certainShapes(parts).find(({ shape }) => endless.has(shape));
  for (let size = Infinity; endless.size < size;) {
    size = endless.size;
    for (const shape of [...endless].toReversed()) if (!shape.rules.every(loopIn)) endless.delete(shape);
  }
  const trail: Shape[] = [];
  for (let [shape] = endless; shape;) {
    trail.push(shape);
    const step = loopIn(shape.rules[0]);
    if (!step) return;
    shape = step.shape;
    if (trail.includes(shape))
      return void problems.push(
        endlessFault(
          step.part,
          [...trail.slice(trail.indexOf(shape)), shape].map(({ name }) => name),
        ).problem,
      );
  }
}

export const endlessFault = ({ name, source }: Part, loop: string[]): RuleFault =>
  new RuleFault(
    'rules.endless',
    source,
    `${quoted(name)} turns into itself without end: ${loop.slice(0, 8).join(' → ')}.`,
    'Give the recursion a condition such as when="width > 2", and a rule that ends in terminals.',
  );
