import { warning, type Problem } from '../problems/problem.ts';
import { listed } from '../formats/text/wording.ts';

/** Gathers an import's warnings. A thousand features with one fault make one warning. */
export class Report {
  readonly #problems: Problem[] = [];
  readonly #tallies = new Map<string, { note: Note; subjects: string[]; count: number }>();

  add(problems: readonly Problem[]): void {
    this.#problems.push(...problems);
  }

  warn(code: string, message: string, remedy: string, subject = ''): void {
    this.#problems.push(warning({ code, subject, message, remedy }));
  }

  tally(note: Note, subject?: string): void {
    const key = note.message(0);
    const tally = this.#tallies.get(key) ?? { note, subjects: [], count: 0 };
    this.#tallies.set(key, tally);
    tally.count++;
    if (subject !== undefined) tally.subjects.push(subject);
  }

  problems(): Problem[] {
    const tallied = [...this.#tallies.values()].map(({ note, subjects, count }) =>
      warning({
        code: note.code,
        subject: subjects[0] ?? '',
        message: note.message(count) + (subjects.length > 0 ? `: ${listed(subjects, 5)}.` : '.'),
        remedy: note.remedy,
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
