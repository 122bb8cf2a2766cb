import { cell } from './cell/model.ts';
import { continuum } from './continuum/model.ts';
import { headway } from './headway/model.ts';
import { learned } from './learned/model.ts';
import { mobility } from './mobility/model.ts';
import { social } from './social/model.ts';
import type { WalkerModel } from './walker.ts';

/** The first is the default. */
export const WALKERS: readonly WalkerModel[] = [headway, social, continuum, cell, mobility, learned];
