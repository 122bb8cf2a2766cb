import { headway } from './headway/model.ts';
import type { WalkerModel } from './walker.ts';

export const WALKERS: readonly WalkerModel[] = [headway];
