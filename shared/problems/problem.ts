/** Something that the user should know or mend, with its cause and a remedy. */
export interface Problem {
  severity: 'error' | 'warning';
  /** Stable and dotted, such as `drill.noRoute`. Scripts may match on it. */
  code: string;
  /** The id of the item at fault, a field's path or a file's name. The studio selects it. */
  subject: string;
  message: string;
  remedy: string;
  file?: string;
  line?: number;
  column?: number;
  /** Where on the site, in stored coordinates. */
  at?: [number, number];
}

export type ProblemText = Omit<Problem, 'severity'>;

/** What a stage returns. Without a value, at least one problem is an error. */
export type Outcome<T> = { ok: true; value: T; problems: Problem[] } | { ok: false; problems: Problem[] };

export const error = (text: ProblemText): Problem => ({ severity: 'error', ...text });

export const warning = (text: ProblemText): Problem => ({ severity: 'warning', ...text });

export const hasErrors = (problems: readonly Problem[]): boolean =>
  problems.some(({ severity }) => severity === 'error');

export const succeed = <T>(value: T, problems: Problem[] = []): Outcome<T> => ({ ok: true, value, problems });

export const fail = (problems: Problem[]): { ok: false; problems: Problem[] } => ({ ok: false, problems });

/** What was thrown, in words. */
export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

/** For where there is room for one paragraph only. */
export const inOneLine = (problems: readonly Problem[]): string =>
  problems.map(({ message, remedy }) => `${message} ${remedy}`).join(' ');
