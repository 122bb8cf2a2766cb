import { lstat, realpath } from 'node:fs/promises';
import path from 'node:path';

/** Whether `target` lies below `folder`, going by their text alone. Case is ignored on Windows. */
export function isBelow(folder: string, target: string, rules: path.PlatformPath = path): boolean {
  const way = rules.relative(folder, target);
  return way !== '' && way.split(rules.sep)[0] !== '..' && !rules.isAbsolute(way);
}

export const isSamePath = (a: string, b: string): boolean => path.relative(a, b) === '';

/**
 * Where an absolute path really leads, even if its last parts do not exist yet.
 * Null if that cannot be told, as with a link to nowhere.
 */
export async function realLocation(target: string): Promise<string | null> {
  const real = await realpath(target).catch(() => null);
  if (real !== null) return real;
  const parent = path.dirname(target);
  if (parent === target || target.includes('\0') || (await lstat(target).catch(() => null))) return null;
  const realParent = await realLocation(parent);
  return realParent === null ? null : path.join(realParent, path.basename(target));
}

/** The real path of `target`, if it lies below `root` both as written and through its links. */
export async function realPathBelow(root: string, target: string): Promise<string | null> {
  const realRoot = await realLocation(root);
  // Text first: merely looking at a path on another machine makes Windows sign in to it.
  if (realRoot === null || !(isBelow(root, target) || isBelow(realRoot, target))) return null;
  const real = await realLocation(target);
  return real !== null && isBelow(realRoot, real) ? real : null;
}
