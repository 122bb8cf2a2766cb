import { availableParallelism, cpus } from 'node:os';
import { againstDetour } from './against-detour.ts';

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
if (!(await againstDetour())) process.exitCode = 1;
