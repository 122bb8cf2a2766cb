import { z } from './zod.ts';

export const walkerFiles = z.record(z.string(), z.string()).optional();

/** A scenario or a profile. */
export interface NamesWalkerFiles {
  walkerFiles?: Record<string, string>;
}

export const walkerFileOf = (
  { walkerFiles: files = {} }: NamesWalkerFiles,
  walker: string,
): string | undefined => (Object.hasOwn(files, walker) ? files[walker] : undefined);
