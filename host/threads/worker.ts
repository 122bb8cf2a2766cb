import { workerData } from 'node:worker_threads';
import { helpWith, type Assignment } from '../../shared/drill/loop/team.ts';

helpWith(workerData as Assignment);
