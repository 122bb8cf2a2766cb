// Expressions become closures over a fixed vocabulary, so a rule file can never run code.
import { quoted } from '../../../formats/text/wording.ts';
import { subkey } from '../../../maths/random.ts';
import type { Source } from '../assets.ts';
import { remedyFor, RuleFault } from '../text/fault.ts';
import { CALLS, OPERATORS, VARIABLES } from './meanings.ts';
import { isTrue, numberFrom, type Expression } from './scope.ts';
import { BUILDING_VARIABLES, FUNCTIONS } from './vocabulary.ts';

/** Where an expression stands decides what it can read. */
export type Reach = 'building' | 'setback' | 'shape';

interface Setting {
  source: Source;
  reach: Reach;
  /** The parameters and named values. */
  names: ReadonlySet<string>;
  salt: number;
}

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?:m\b)?|[\p{L}_][\p{L}\d_]*|#\w+|'[^']*'|"[^"]*"|[<>=!]=|&&|\|\||\S/giu;
const MOST_TOKENS = 400;

/** `not` binds more loosely than a comparison, and a minus sign more tightly than anything. */
const [NOT, MINUS] = [3, 7];

const isIn = <T extends object>(table: T, word: string): word is string & keyof T =>
  Object.hasOwn(table, word);

export const parseExpression = (text: string, setting: Setting): Expression =>
  new Parser(text, setting).whole();

class Parser {
  private readonly tokens: RegExpExecArray[];
  private next = 0;
  private calls = 0;

  constructor(
    private readonly text: string,
    private readonly setting: Setting,
  ) {
    this.tokens = Array.from(text.matchAll(TOKEN));
  }

  whole(): Expression {
    if (this.tokens.length > MOST_TOKENS)
      throw this.fault(0, 'The expression is too long.', 'Name its parts with <Let>.');
    const expression = this.choice();
    if (this.next < this.tokens.length) throw this.unexpected('an operator');
    return expression;
  }

  private choice(): Expression {
    const condition = this.binary(0);
    if (!this.take('?')) return condition;
    const yes = this.choice();
    this.expect(':');
    const no = this.choice();
    return (scope) => (isTrue(condition(scope)) ? yes(scope) : no(scope));
  }

  private binary(tighterThan: number): Expression {
    let left = this.operand();
    for (;;) {
      const operator = OPERATORS.get(this.peek());
      if (!operator || operator[0] <= tighterThan) return left;
      this.next++;
      left = operator[1](left, this.binary(operator[0]));
    }
  }

  private operand(): Expression {
    if (this.take('not') || this.take('!')) {
      const inner = this.binary(NOT);
      return (scope) => !isTrue(inner(scope));
    }
    if (this.take('-')) {
      const inner = this.binary(MINUS);
      return (scope) => -numberFrom(inner(scope));
    }
    if (this.take('+')) return this.operand();
    if (this.take('(')) {
      const inner = this.choice();
      this.expect(')');
      return inner;
    }
    const word = this.peek();
    if (!/^(\.?\d|[\p{L}_]|[#'"].)/u.test(word)) throw this.unexpected('a number or a name');
    const at = this.next++;
    if (/^[\p{L}_]/u.test(word)) return this.take('(') ? this.call(word, at) : this.variable(word, at);
    const value = word.startsWith('#') ? word : /^['"]/.test(word) ? word.slice(1, -1) : parseFloat(word);
    return () => value;
  }

  private call(name: string, at: number): Expression {
    if (!isIn(FUNCTIONS, name)) {
      const known = Object.keys(FUNCTIONS);
      throw this.fault(
        at,
        `There is no function ${quoted(name)}.`,
        remedyFor(name, known, `Use one of ${known.join(', ')}.`),
      );
    }
    const salt = subkey(this.setting.salt, this.calls++);
    const given: Expression[] = [];
    if (this.peek() !== ')') {
      do given.push(this.choice());
      while (this.take(','));
    }
    this.expect(')');
    const { takes, usage } = FUNCTIONS[name];
    if (given.length >= takes[0] && given.length <= takes[1]) return CALLS[name](given, salt);
    throw this.fault(at, `${name} has the wrong number of arguments.`, `Write it as ${usage}.`);
  }

  private variable(name: string, at: number): Expression {
    const { names, reach } = this.setting;
    if (name === 'true' || name === 'false') return () => name === 'true';
    if (names.has(name)) return ({ building }) => building.valueOf(name);
    if (!isIn(VARIABLES, name)) {
      const otherwise = "Define it with <Parameter> or <Let>. Text needs 'quotes'.";
      throw this.fault(
        at,
        `Nothing is called ${quoted(name)}.`,
        remedyFor(name, [...names, ...Object.keys(VARIABLES)], otherwise),
      );
    }
    if (
      reach === 'shape' ||
      Object.hasOwn(BUILDING_VARIABLES, name) ||
      (reach === 'setback' && name === 'floors')
    ) {
      return VARIABLES[name];
    }
    throw this.fault(
      at,
      `${quoted(name)} is known only inside a rule.`,
      `Here you can use ${Object.keys(BUILDING_VARIABLES).join(', ')}.`,
    );
  }

  private peek(): string {
    return this.tokens[this.next]?.[0] ?? '';
  }

  private take(word: string): boolean {
    const found = this.peek() === word;
    if (found) this.next++;
    return found;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) throw this.unexpected(`"${sign}"`);
  }

  private unexpected(wanted: string): RuleFault {
    const found = this.peek() === '' ? 'the expression ends' : `found ${quoted(this.peek())}`;
    const remedy = this.peek() === ',' ? 'Write decimals with a point, as in 2.5.' : 'Mend the expression.';
    return this.fault(this.next, `Expected ${wanted}, but ${found}.`, remedy);
  }

  private fault(token: number, message: string, remedy: string): RuleFault {
    const { source } = this.setting;
    const column = source.column + (this.tokens[token]?.index ?? this.text.length);
    return new RuleFault('rules.badExpression', { ...source, column }, message, remedy);
  }
}
