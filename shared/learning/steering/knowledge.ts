// A knowledge base: what people did next, in the states that they were seen in. docs/learning.md describes the file.
import { strToU8 } from 'fflate';
import { decodeText } from '../../formats/text/decode.ts';
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { z } from '../../project/zod.ts';

/** Raise it when the layout changes, and keep a fixture of the old one. */
const VERSION = 1;

const KIND = 'muster-knowledge-base';

export const KNOWLEDGE_EXTENSION = 'mkb';

/** More would slow the search and tell it little. */
export const MOST_EXAMPLES = 100_000;

/** In thousandths: the largest velocity, and the largest change of it in a step. */
export const LARGEST = 3000;

const amount = z.int().min(-LARGEST).max(LARGEST);

/**
 * The velocity ahead and to the left, the closeness to the goal, the obstacle code, and the change of that velocity
 * over the next step. Ahead is towards the goal. All but the code are thousandths, of the free speed or of the way.
 */
const example = z.tuple([amount, amount, z.int().min(0).max(1000), z.int().min(0).max(255), amount, amount]);

const schema = z.object({
  /** Whether it comes from no real people. */
  synthetic: z.boolean(),
  /** `digest` tells the same tracks under another name. */
  sources: z.array(z.object({ name: z.string(), people: z.int().min(0), digest: z.string() })),
  examples: z.array(example).min(1).max(MOST_EXAMPLES),
});

export type Example = z.output<typeof example>;
export type Knowledge = z.output<typeof schema>;

export const writeKnowledge = (knowledge: Knowledge): Uint8Array =>
  strToU8(`${JSON.stringify({ kind: KIND, version: VERSION, ...knowledge })}\n`);

export const isKnowledge = (text: string): boolean => text.slice(0, 200).includes(`"${KIND}"`);

function parse(bytes: Uint8Array, file: string): Outcome<Knowledge> {
  const refuse = (code: string, message: string, remedy: string): Outcome<never> =>
    fail([error({ code: `knowledge.${code}`, subject: file, file, message, remedy })]);
  const damaged = (cause: string): Outcome<never> =>
    refuse('damaged', `The knowledge base ${file} is damaged: ${cause}.`, 'Learn it again from its tracks.');
  const text = decodeText(bytes);
  if (!isKnowledge(text))
    return refuse(
      'notKnowledge',
      `${file} is not a knowledge base.`,
      'Make one from tracks with `muster learn`.',
    );
  let stored: { version?: number };
  try {
    stored = JSON.parse(text) as typeof stored;
  } catch {
    return damaged('it is cut off, or is no longer JSON');
  }
  if (Number(stored.version) > VERSION) {
    const message = `The knowledge base ${file} has version ${stored.version}, and this Muster reads up to version ${VERSION}.`;
    return refuse('tooNew', message, 'Update Muster to read it.');
  }
  const parsed = schema.safeParse(stored);
  return parsed.success
    ? succeed(parsed.data)
    : damaged(`${parsed.error.issues[0].path.join('.')} is not valid`);
}

/** A fit sets its walker up hundreds of times. */
const known = new WeakMap<Uint8Array, Outcome<Knowledge>>();

export function readKnowledge(bytes: Uint8Array, file: string): Outcome<Knowledge> {
  const read = known.get(bytes) ?? parse(bytes, file);
  if (read.ok) known.set(bytes, read);
  return read;
}
