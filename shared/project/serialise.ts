import { isRecord } from './field-path.ts';
import type { Project } from './project.ts';

const WIDTH = 110;

/** The value on one line, or null once that is longer than `room`. */
function inline(value: unknown, room: number): string | null {
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return JSON.stringify(value) ?? 'null';
  let text = '';
  for (const [label, child] of membersOf(value)) {
    const member = text.length > room ? null : inline(child, room - text.length);
    if (member === null) return null;
    text += `${text && ', '}${label}${member}`;
  }
  const whole = isList ? `[${text}]` : text ? `{ ${text} }` : '{}';
  return whole.length <= room || text === '' ? whole : null;
}

function membersOf(value: unknown[] | Record<string, unknown>): [label: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((child) => ['', child]);
  return Object.entries(value)
    .filter(([, child]) => child !== undefined)
    .map(([key, child]) => [`${JSON.stringify(key)}: `, child]);
}

function layOut(value: unknown, indent: string, room: number): string {
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return JSON.stringify(value) ?? 'null';
  const isPoint = isList && value.length === 2 && value.every((child) => typeof child === 'number');
  // Items get a line each even where they would fit on one, so that adding one is a small diff.
  const line = isList && value.some(isRecord) ? null : inline(value, isPoint ? Infinity : room);
  if (line !== null) return line;

  const inner = `${indent}  `;
  const lines = membersOf(value).map(
    ([label, child]) => inner + label + layOut(child, inner, WIDTH - inner.length - label.length - 1),
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** JSON for people and diffs: what fits stays on one line, and a point is never split. Numbers are exact. */
export const serialiseProject = (project: Project): string => `${layOut(project, '', 0)}\n`;
