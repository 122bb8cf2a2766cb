import { workerData } from 'node:worker_threads';
import { helpWith } from '../../shared/drill/team.ts';
import type { World } from '../../shared/drill/world.ts';

helpWith(workerData as World);
