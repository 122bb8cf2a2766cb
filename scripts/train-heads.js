// Trains the built-in head detector afresh. Run it after changing what the detector sees or is shown.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT, say } from './lib/processes.js';

const VIDEO = join(ROOT, 'shared/learning/video');
const outDir = join(ROOT, 'dist/.build/train-heads');

const ssr = join(VIDEO, 'synthetic/train-network.ts');
await build({ configFile: false, logLevel: 'warn', build: { ssr, outDir } });
/** @type {{ trainNetwork: (say: (line: string) => void) => number[][][] }} */
const { trainNetwork } = await import(pathToFileURL(join(outDir, 'train-network.js')).href);
const weights = JSON.stringify(trainNetwork(say)).replaceAll('],', '],\n');
writeFileSync(join(VIDEO, 'detection/weights.json'), `${weights}\n`);
