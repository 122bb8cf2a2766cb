// The finished runs of a study that has not finished, one to a line, so that it can resume.
import { appendFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { warning, type Problem } from '../../shared/problems/problem.ts';
import { z } from '../../shared/project/zod.ts';
import { findingSchema, type Finding } from '../../shared/study/study.ts';

const VERSION = 1;

const lineSchema = z.object({ version: z.literal(VERSION), key: z.string(), finding: findingSchema });

function readLines(file: string): [string, Finding][] {
  let text = '';
  try {
    text = readFileSync(file, 'utf8');
  } catch {
    // There is nothing to resume.
  }
  return text.split('\n').flatMap((line): [string, Finding][] => {
    try {
      const { key, finding } = lineSchema.parse(JSON.parse(line));
      return [[key, finding]];
    } catch {
      // A kill can cut the last line short. That run is done again.
      return [];
    }
  });
}

export class Journal {
  readonly findings: Map<string, Finding>;
  readonly problems: Problem[] = [];

  constructor(private readonly file: string) {
    this.findings = new Map(readLines(file));
  }

  add(key: string, finding: Finding): void {
    this.findings.set(key, finding);
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      appendFileSync(this.file, `\n${JSON.stringify({ version: VERSION, key, finding })}`);
    } catch (fault) {
      this.problems[0] ??= warning({
        code: 'study.noJournal',
        subject: this.file,
        message: `The study could not note its progress (${(fault as Error).message}), so it could not have resumed.`,
        remedy: 'Make that folder writable, or name another in MUSTER_HOME.',
      });
    }
  }

  discard(): void {
    try {
      rmSync(this.file, { force: true });
    } catch {
      // Left there, it only spares the same study its runs.
    }
  }
}
