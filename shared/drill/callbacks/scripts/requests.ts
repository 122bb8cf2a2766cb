// What a script may ask of its region. Nothing that it says is trusted.
import { z } from '../../../project/zod.ts';
import type { Post } from '../action.ts';

/** Thrown in the script, as a `TypeError`. */
export class Refusal extends Error {}

export type Request = (args: unknown[]) => unknown;

const MOST_COUNTS = 100;

const name = z.string().min(1).max(60);
const id = z.string();
const point = z.tuple([z.number(), z.number()]);
const within = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max);

function refuse(complaint: string): never {
  throw new Refusal(complaint);
}

/** `takes` says what the arguments must be. More of them are ignored, as is usual in JavaScript. */
export function request<T extends z.ZodType[]>(
  takes: string,
  schemas: [...T],
  answer: (...args: { [K in keyof T]: z.output<T[K]> }) => unknown,
): Request {
  return (args) => {
    const read = schemas.map((schema, i) => {
      const parsed = schema.safeParse(args[i]);
      return parsed.success ? parsed.data : refuse(`takes ${takes}`);
    });
    return answer(...(read as Parameters<typeof answer>));
  };
}

const lacking = (what: string, given: string): never =>
  refuse(`was given ${JSON.stringify(given.slice(0, 60))}, but this drill has no such ${what}`);

/** `met` holds the people whom the script has been told of, numbered from 0 as `post` numbers them. */
export function requestsOf(post: Post, met: Set<number>): Map<string, Request> {
  const counts = new Set<string>();
  function introduced(people: number[]): number[] {
    for (const person of people) met.add(person);
    return people.map((person) => person + 1);
  }
  const noGate = (gate: string): never => lacking('gate, exit or assembly area', gate);
  const isOpen = (gate: string): boolean => post.isOpen(gate) ?? noGate(gate);
  const peopleIn = (region: string): number[] => post.peopleIn(region) ?? lacking('region', region);
  const setting = (open: boolean): Request =>
    request('an id', [id], (gate) => (post.setOpen(gate, open) ? undefined : noGate(gate)));
  const ofPerson =
    (ask: (person: number) => Request): Request =>
    ([number, ...args]) =>
      typeof number === 'number' && met.has(number - 1)
        ? ask(number - 1)(args)
        : refuse('must be called on a person');
  const plain = ['describe', 'hold', 'seat', 'release', 'isHeld', 'takeOut', 'serve'] as const;

  return new Map<string, Request>([
    ['random', () => post.random()],
    ['region.id', () => post.region.id],
    ['region.people', () => introduced(peopleIn(post.region.id))],
    [
      'region.count',
      request(
        'a name of 1 to 60 characters, and perhaps a number',
        [name, within(-1e12, 1e12).optional()],
        (counted, amount) => {
          if (!counts.has(counted) && counts.size === MOST_COUNTS)
            refuse(`keeps ${MOST_COUNTS} names at most`);
          counts.add(counted);
          post.count(counted, amount);
        },
      ),
    ],
    [
      'region.show',
      request('a text of 40 characters at most', [z.string().max(40)], (text) => post.show(text)),
    ],
    ['drill.now', () => post.now()],
    ['drill.peopleIn', request('a region’s id', [id], (region) => introduced(peopleIn(region)))],
    [
      'drill.peopleNear',
      request('a point [x, y] and a number of metres', [point, z.number().min(0)], (at, metres) =>
        introduced(post.peopleNear(at, metres)),
      ),
    ],
    ['drill.open', setting(true)],
    ['drill.close', setting(false)],
    ['drill.isOpen', request('an id', [id], isOpen)],
    ...plain.map((deed): [string, Request] => [
      `person.${deed}`,
      ofPerson((person) => () => post[deed](person)),
    ]),
    [
      'person.walkTo',
      ofPerson((person) => request('a point [x, y]', [point], (at) => post.walkTo(person, at))),
    ],
    [
      'person.setPace',
      ofPerson((person) =>
        request('a number from 0.05 to 2', [within(0.05, 2)], (factor) => post.setPace(person, factor)),
      ),
    ],
    [
      'person.sendTo',
      ofPerson((person) =>
        request('an id', [id], (target) => {
          if (post.sendTo(person, target)) return true;
          const exists = post.isOpen(target) !== null || post.peopleIn(target) !== null;
          return exists ? false : lacking('exit, assembly area or region', target);
        }),
      ),
    ],
    [
      'person.carry',
      ofPerson((person) =>
        request('a region’s id and a number of seconds', [id, within(0, 1e6)], (region, seconds) =>
          post.peopleIn(region) ? post.carry(person, region, seconds) : lacking('region', region),
        ),
      ),
    ],
  ]);
}
