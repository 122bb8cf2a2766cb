import type { Point } from '../../geometry/shapes.ts';
import type { Problem } from '../../problems/problem.ts';
import { ownerOf, pathText, quote, type FieldPath, type Finding } from '../field-path.ts';
import type { Project } from '../project.ts';

export interface Fault {
  /** An error, if left out. */
  severity?: Problem['severity'];
  code: string;
  /** Completes a sentence that starts with the field's path. */
  cause: string;
  remedy: string;
  at?: Point;
}

/** A fault of one field. Its subject is the item that has the field, so that the studio can select it. */
export function faultAt(project: Project, path: FieldPath, fault: Fault): Finding {
  const { severity = 'error', code, cause, remedy, at } = fault;
  const owner = ownerOf(project, path);
  const field = pathText(path);
  const message = `${field}${owner === undefined ? '' : ` (in ${quote(owner)})`} ${cause}.`;
  return { path, problem: { severity, code, subject: owner ?? field, message, remedy, ...(at && { at }) } };
}

/** A fault, with its path from the item that is being checked. */
export type Found = [path: FieldPath, fault: Fault];

export function* faultsUnder(project: Project, item: FieldPath, found: Iterable<Found>): Generator<Finding> {
  for (const [path, fault] of found) yield faultAt(project, [...item, ...path], fault);
}
