// Reads the attributes of one element, as the language's table describes them.
import { quoted } from '../../../formats/text/wording.ts';
import { keyOf } from '../../../maths/random.ts';
import type { Problem } from '../../../problems/problem.ts';
import { likelyMeant } from '../../../project/reading/spelling.ts';
import type { Material, Texture } from '../assets.ts';
import { colourFrom } from '../expressions/colours.ts';
import { parseExpression, type Reach } from '../expressions/parse.ts';
import { isTrue, numberFrom, type Expression, type Value } from '../expressions/scope.ts';
import type { ElementInfo } from '../language.ts';
import { settingOf, type Carried } from '../matching.ts';
import type { Amount, Condition, MaterialDefinition, Shape, TerminalDefinition } from '../rule-set.ts';
import { attempt, remedyFor, RuleFault, ruleWarning } from '../text/fault.ts';
import { type Attribute, type Element } from '../text/xml.ts';
import type { Library } from './library.ts';

/** What the compiler knows of a rule set. Every name is in place before any content is read. */
export interface Context {
  library: Library;
  problems: Problem[];
  names: Set<string>;
  materials: Map<string, MaterialDefinition[]>;
  /** Null for one that is faulty, which has been reported. */
  terminals: Map<string, TerminalDefinition | null>;
  shapes: Map<string, Shape>;
}

export type Limits = [least: number, most: number];

export const ANY: Limits = [-1e6, 1e6];
export const NOT_NEGATIVE: Limits = [0, 1e6];
export const POSITIVE: Limits = [1e-6, 1e6];

/** Other spellings that people use. */
const ALIASES = new Map([
  ['color', 'colour'],
  ['src', 'file'],
  ['dxf', 'file'],
]);

export const plainName = ({ name }: Attribute): string =>
  ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();

/** With a capital, as the paper writes them, these steer the derivation like any other attribute. */
const isAuthors = ({ name }: Attribute): boolean =>
  /^(Material|Size|Share|Repeat|Depth|When|Same|Choose)$/.test(name);

/** A faulty attribute is reported, and reads as absent. */
export class Reader {
  constructor(
    readonly context: Context,
    readonly element: Element,
    private readonly known: ElementInfo['attributes'],
    private readonly reach: Reach,
    readonly salt: number,
  ) {
    for (const [name, { required }] of Object.entries(known)) {
      if (required && !this.find(name)) {
        this.report(
          'rules.missingAttribute',
          element,
          `<${element.name}> has no ${name}.`,
          `Add ${name}="…".`,
        );
      }
    }
  }

  /** The attributes that the language does not know. */
  get others(): Attribute[] {
    const known = Object.keys(this.known).map((name) => name.toLowerCase());
    return this.element.attributes.filter((given) => isAuthors(given) || !known.includes(plainName(given)));
  }

  /** For an element that has no attributes of the author's. */
  refuseOthers(): this {
    const known = Object.keys(this.known);
    for (const attribute of this.others) {
      const remedy = remedyFor(
        attribute.name,
        known,
        known.length > 0 ? `It can have ${known.join(', ')}.` : 'Remove it.',
      );
      this.report(
        'rules.unknownAttribute',
        attribute,
        `<${this.element.name}> has no attribute ${quoted(attribute.name)}.`,
        remedy,
      );
    }
    return this;
  }

  /** The author's attributes, as a shape carries them. */
  carried(): Carried | undefined {
    const given = this.authored();
    return given.length > 0 ? new Map(given.map((one) => [plainName(one), settingOf(one.value)])) : undefined;
  }

  /** The author's attributes, with a warning for any that looks like a slip for one of the language's. */
  authored(): Attribute[] {
    for (const { name, source } of this.others) {
      const meant = /^[a-z]/.test(name) ? likelyMeant(name, Object.keys(this.known)) : undefined;
      if (meant === undefined) continue;
      const message = `${quoted(name)} is taken for an attribute of your own.`;
      this.context.problems.push(
        ruleWarning('rules.unknownAttribute', source, message, `Did you mean "${meant}"?`),
      );
    }
    return this.others;
  }

  find(name: string): Attribute | undefined {
    return this.element.attributes.find(
      (given) => plainName(given) === name.toLowerCase() && !isAuthors(given),
    );
  }

  text(name: string): string | undefined {
    return this.read(name, ({ value, valueSource }) => {
      const { values } = this.known[name];
      if (!values || values.includes(value.trim())) return value.trim();
      const remedy = remedyFor(value, values, `Use one of ${values.join(', ')}.`);
      throw new RuleFault('rules.badValue', valueSource, `${name} cannot be ${quoted(value)}.`, remedy);
    });
  }

  expression(name: string): Expression | undefined {
    return this.read(name, (attribute) => this.parse(attribute));
  }

  condition(): Condition | undefined {
    const expression = this.expression('when');
    return expression && ((scope) => isTrue(expression(scope)));
  }

  amount(name: string, limits: Limits): Amount | undefined {
    return this.read(name, (attribute) => this.amountIn(attribute, limits));
  }

  /** A plain number is checked now, and anything else each time that it is worked out. */
  amountIn(attribute: Attribute, [least, most]: Limits): Amount {
    const checked = (value: Value): number => {
      const number = numberFrom(value);
      if (number >= least && number <= most) return number;
      const range =
        most < 1e6
          ? `from ${least} to ${most}`
          : least > 0
            ? 'above 0'
            : least === 0
              ? 'of 0 or more'
              : 'that is finite';
      const message = `${attribute.name} comes to ${quoted(String(value))}.`;
      throw new RuleFault('rules.badValue', attribute.valueSource, message, `Give it a number ${range}.`);
    };
    if (/^\s*-?[\d.]+\s*$/.test(attribute.value)) {
      const number = checked(Number.isNaN(Number(attribute.value)) ? NaN : attribute.value.trim());
      return () => number;
    }
    const expression = this.parse(attribute);
    return (scope) => checked(expression(scope));
  }

  colour(): Expression<Material['colour']> | undefined {
    return this.read('colour', (attribute) => {
      const checked = (value: Value): Material['colour'] => {
        const colour = colourFrom(value);
        if (colour) return colour;
        throw new RuleFault(
          'rules.badValue',
          attribute.valueSource,
          `${quoted(String(value))} is no colour.`,
          'Write it as #rrggbb.',
        );
      };
      const word = attribute.value.trim();
      if (/^#\w*$/.test(word) || (colourFrom(word) && !this.context.names.has(word))) {
        const colour = checked(word);
        return () => colour;
      }
      const expression = this.parse(attribute);
      return (scope) => checked(expression(scope));
    });
  }

  material(): string | undefined {
    return this.read('material', ({ value, valueSource }) => {
      const { materials } = this.context;
      if (materials.has(value.trim())) return value.trim();
      const remedy = remedyFor(value, materials.keys(), 'Define it with <Material>.');
      throw new RuleFault(
        'rules.unknownMaterial',
        valueSource,
        `There is no material ${quoted(value)}.`,
        remedy,
      );
    });
  }

  texture(): Texture | undefined {
    return this.read('texture', ({ value, valueSource }) =>
      this.context.library.texture(value.trim(), valueSource),
    );
  }

  read<T>(name: string, work: (attribute: Attribute) => T): T | undefined {
    const attribute = this.find(name);
    return attribute && attempt(this.context.problems, () => work(attribute));
  }

  report(code: string, { source }: Element | Attribute, message: string, remedy: string): void {
    this.context.problems.push(new RuleFault(code, source, message, remedy).problem);
  }

  /** The children with these names. Any other is reported. */
  childrenAmong(names: readonly string[]): Element[] {
    return this.element.children.filter((child) => {
      if (names.includes(child.name)) return true;
      const allowed =
        names.length > 0
          ? `It holds ${names.map((name) => `<${name}>`).join(', ')}.`
          : 'It holds no elements.';
      this.report(
        'rules.misplaced',
        child,
        `<${child.name}> cannot stand in <${this.element.name}>.`,
        remedyFor(child.name, names, allowed),
      );
      return false;
    });
  }

  private parse({ name, value, valueSource }: Attribute): Expression {
    const salt = keyOf(this.salt, name);
    return parseExpression(value, {
      source: valueSource,
      reach: this.reach,
      names: this.context.names,
      salt,
    });
  }
}
