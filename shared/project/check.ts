import type { Problem } from '../problems/problem.ts';
import { checkFilePaths } from './checks/file-paths.ts';
import { checkIds } from './checks/ids.ts';
import { checkLayers } from './checks/layers.ts';
import { checkProfiles } from './checks/people.ts';
import { checkScenarios } from './checks/scenarios.ts';
import { checkShapes } from './checks/shapes.ts';
import { checkUnknownFields } from './checks/unknown-fields.ts';
import type { Finding } from './field-path.ts';
import type { Project } from './project.ts';
import { shortlist } from './reading/shortlist.ts';

const CHECKS = [
  checkIds,
  checkShapes,
  checkProfiles,
  checkScenarios,
  checkLayers,
  checkFilePaths,
  checkUnknownFields,
];

export const findFaults = (project: Project): Finding[] =>
  shortlist(CHECKS.flatMap((check) => [...check(project)]));

/** What is wrong with a well-formed project. It can be opened and saved with errors, but not run. */
export const checkProject = (project: Project): Problem[] =>
  findFaults(project).map(({ problem }) => problem);
