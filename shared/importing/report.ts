import { warning, type Problem } from '../problems/problem.ts';
import type { Point } from '../geometry/shapes.ts';
import { listed } from '../formats/text/wording.ts';

/** Gathers an import's warnings. A thousand features with one fault make one warning. */
export class Report {
  readonly #problems: Problem[] = [];
  readonly #tallies = new Map<string, { note: Note; subjects: string[]; count: number; at?: Point }>();

  add(problems: readonly Problem[]): void {
    this.#problems.push(...problems);
  }

  warn(code: string, message: string, remedy: string, subject = ''): void {
    this.#problems.push(warning({ code, subject, message, remedy }));
  }

  /** The warning points at the first place given. */
  tally(note: Note, subject?: string, at?: Point): void {
    const key = note.message(0);
    const tally = this.#tallies.get(key) ?? { note, subjects: [], count: 0 };
    this.#tallies.set(key, tally);
    tally.count++;
    tally.at ??= at;
    if (subject !== undefined) tally.subjects.push(subject);
  }

  problems(): Problem[] {
    const tallied = [...this.#tallies.values()].map(({ note, subjects, count, at }) =>
      warning({
        code: note.code,
        subject: subjects[0] ?? '',
        message:
          note.message(count) + (subjects.length > 0 ? `: ${listed([...new Set(subjects)], 5)}.` : '.'),
        remedy: note.remedy,
        ...(at && { at }),
      }),
    );
    return [...this.#problems, ...tallied];
  }
}

export interface Note {
  code: string;
  /** Without a full stop, as the subjects follow. */
  message: (count: number) => string;
  remedy: string;
}
