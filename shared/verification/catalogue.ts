// The tests, without the engine: the studio lists them as templates.
import { completeProject, FORMAT, type Project } from '../project/project.ts';
import { assignedExits } from './suite/assigned-exits.ts';
import { bottlenecks } from './suite/bottlenecks.ts';
import { corner } from './suite/corner.ts';
import { corridor } from './suite/corridor.ts';
import { counterflow } from './suite/counterflow.ts';
import { demographics } from './suite/demographics.ts';
import { doorFlow } from './suite/door-flow.ts';
import { exitChoice } from './suite/exit-choice.ts';
import { fundamentalDiagram } from './suite/fundamental-diagram.ts';
import { largeCorner } from './suite/large-corner.ts';
import { largeRoom } from './suite/large-room.ts';
import { parameterStudy } from './suite/parameter-study.ts';
import { preMovement } from './suite/pre-movement.ts';
import { routeChoice } from './suite/route-choice.ts';
import { singleFile } from './suite/single-file.ts';
import { stairDiagram } from './suite/stair-diagram.ts';
import { stairQueue } from './suite/stair-queue.ts';
import { stairDown, stairUp } from './suite/stair-speed.ts';
import type { VerificationTest } from './test.ts';

export const VERIFICATION_TESTS: readonly VerificationTest[] = [
  corridor,
  stairUp,
  stairDown,
  fundamentalDiagram,
  preMovement,
  corner,
  demographics,
  parameterStudy,
  largeRoom,
  assignedExits,
  exitChoice,
  bottlenecks,
  stairDiagram,
  routeChoice,
  largeCorner,
  singleFile,
  doorFlow,
  counterflow,
  stairQueue,
];

export const nameOf = ({ number, title }: VerificationTest): string => `${number}: ${title}`;

export const projectOf = (test: VerificationTest): Project =>
  completeProject({ format: FORMAT, name: nameOf(test), ...test.build() });
