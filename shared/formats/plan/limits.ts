/** Set well above real use. docs/importing.md states them. */
export const MOST = {
  bytes: 256 * 2 ** 20,
  /** Of blocks in blocks, or collections in collections. */
  nesting: 32,
  /** With blocks expanded. */
  entities: 1_000_000,
  points: 8_000_000,
  /** On the layers in use and inside the crop. Each takes about 12 kB until the project is saved. */
  outlines: 200_000,
  lines: 600_000,
};

export const CUT_OUT = 'Cut out the district that you need, and import that.';

/** Thrown from deep inside a reader or a stage. `importPlan` turns it into a problem. */
export class Refusal extends Error {
  readonly code: string;
  readonly remedy: string;
  readonly line: number | undefined;

  constructor(code: string, message: string, remedy: string, line?: number) {
    super(message);
    this.code = code;
    this.remedy = remedy;
    this.line = line;
  }
}

export function checkCount(
  count: number,
  kind: 'entities' | 'points' | 'outlines' | 'lines',
  remedy = CUT_OUT,
): void {
  if (count <= MOST[kind]) return;
  const message = `The plan has more than ${MOST[kind].toLocaleString('en-GB')} ${kind}.`;
  throw new Refusal('import.tooLarge', message, remedy);
}
