import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { fileProblem } from '../../host/projects/file-problem.ts';
import { buildMap, type MapOptions } from '../../shared/learning/motion/map/build.ts';
import { isMapFile, writeMap } from '../../shared/learning/motion/map/file.ts';
import { describeMap, figuresOf } from '../../shared/learning/motion/map/map.ts';
import { fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { FileEntry } from '../../shared/project/files.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { progressDisplay } from '../output/progress.ts';
import { obstaclesTo, savePage, type PageKind } from '../page-file.ts';

export interface MotionFlags extends MapOptions {
  out: string;
}

const MAP: PageKind = { code: 'motion.notMap', name: 'mobility map', isOne: isMapFile };

async function clipsAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isFile()) {
    const names = (await readdir(path)).filter((name) => /^[^.].*\.bvh$/i.test(name));
    return names.map((name) => join(path, name));
  }
  return [path];
}

/** A file that is named twice is read once. */
async function readClips(paths: readonly string[]): Promise<Outcome<FileEntry[]>> {
  const clips = new Map<string, FileEntry>();
  const problems: Problem[] = [];
  for (const given of paths) {
    try {
      for (const path of await clipsAt(given))
        clips.set(resolve(path), { path, bytes: await readFile(path) });
    } catch (fault) {
      problems.push(fileProblem(fault, 'read', given));
    }
  }
  return problems.length > 0 ? fail(problems) : succeed([...clips.values()]);
}

export async function motion(paths: string[], { out, ...options }: MotionFlags): Promise<Answer> {
  const clips = await readClips(paths);
  const obstacles = [...clips.problems, ...(await obstaclesTo(out, MAP))];
  if (!clips.ok || obstacles.length > 0) return refusal(obstacles);
  const progress = progressDisplay();
  const built = buildMap(clips.value, options, progress.show);
  progress.clear();
  if (!built.ok) return refusal(built.problems);
  // A map is passed on with its project, and should not tell where the clips were kept.
  const named = built.value.clips.map((clip) => ({ ...clip, name: basename(clip.name) }));
  const map = { ...built.value, clips: named };
  const bytes = writeMap(map);
  const faults = await savePage(out, bytes, MAP);
  if (faults.length > 0) return refusal(faults);
  const figures = figuresOf(map);
  return {
    status: STATUS.done,
    fields: { ...figures, bytes: bytes.length, scale: map.source.scale, file: resolve(out) },
    summary: [describeMap(figures), `Wrote ${bytes.length.toLocaleString('en')} bytes to ${out}.`],
    problems: built.problems,
  };
}
