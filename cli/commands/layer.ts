import { resolve } from 'node:path';
import { readPickedPlan } from '../../host/user/plan-file.ts';
import { readProject, writeProject } from '../../host/projects/folder.ts';
import type { PlanFile } from '../../shared/importing/types.ts';
import { freePicturePath, newLayer } from '../../shared/paint/layers.ts';
import { writePng } from '../../shared/paint/png/write.ts';
import type { Canvas } from '../../shared/paint/tools/stroke.ts';
import { describeTracks, flowMap } from '../../shared/paint/traces/flow-map.ts';
import { describePeak, visibilityMap } from '../../shared/paint/visibility/visibility-map.ts';
import { error, hasErrors, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { namedFiles } from '../../shared/project/checks/file-paths.ts';
import type { Layer, LayerKind } from '../../shared/project/layers.ts';
import type { Site } from '../../shared/project/site.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';

export interface LayerFlags {
  id: string;
  replace?: boolean;
}

interface Made {
  canvas: Canvas;
  fields: object;
  line: string;
}

type Maker = (site: Site, onProgress: OnProgress) => Promise<Outcome<Made>> | Outcome<Made>;

const taken = ({ id, kind }: Layer, wanted: LayerKind): Problem =>
  error({
    code: 'layer.exists',
    subject: id,
    message: `The project already has a ${kind} layer "${id}".`,
    remedy: `Choose another name with --id${kind === wanted ? ', or give --replace' : ''}.`,
  });

/** Writes nothing unless all went well. A picture that is in the way is kept under another name. */
async function addLayer(
  folder: string,
  kind: LayerKind,
  { id, replace }: LayerFlags,
  make: Maker,
): Promise<Answer> {
  if (folder === DEMO) return refusal([demoIsBuiltIn]);
  const read = await readProject(folder);
  if (!read.ok || hasErrors(read.problems)) return refusal(read.problems);
  const project = read.value;
  const old = project.layers.find((layer) => layer.id === id);
  if (old && !(replace && old.kind === kind)) return refusal([taken(old, kind)]);

  const progress = progressDisplay();
  const made = await make(project.site, progress.show);
  progress.clear();
  if (!made.ok) return refusal(made.problems);

  const { canvas, fields, line } = made.value;
  const rest = { ...project, layers: project.layers.filter((layer) => layer !== old) };
  const file = freePicturePath(
    id,
    namedFiles(rest).map(({ path }) => path),
  );
  const layer = { ...old, ...newLayer(id, kind, file, canvas) };
  const layers = old ? project.layers.with(project.layers.indexOf(old), layer) : [...project.layers, layer];
  const files = { added: [{ path: file, bytes: writePng(canvas.raster) }], changed: [], removed: [] };
  const saved = await writeProject(folder, { ...project, layers }, { replace: true, files });
  const problems = [...made.problems, ...saved.problems];
  if (!saved.ok) return refusal(problems);
  return {
    status: STATUS.done,
    fields: { folder: resolve(folder), layer, ...fields },
    summary: [`${old ? 'Replaced' : 'Added'} the ${kind} layer "${id}", as ${file}.`, line],
    problems,
  };
}

export const addFlowLayer = (folder: string, paths: string[], flags: LayerFlags): Promise<Answer> =>
  addLayer(folder, 'flow', flags, async (site, onProgress) => {
    const files: PlanFile[] = [];
    for (const path of paths) {
      const file = await readPickedPlan(path);
      if (!file.ok) return file;
      files.push(file.value);
    }
    const map = await flowMap(files, site, onProgress);
    if (!map.ok) return map;
    const { tracks, gaps, metres } = map.value;
    return succeed(
      { canvas: map.value, fields: { tracks, gaps, metres }, line: describeTracks(map.value) },
      map.problems,
    );
  });

export const addVisibilityLayer = (folder: string, flags: LayerFlags): Promise<Answer> =>
  addLayer(folder, 'visibility', flags, (site, onProgress) => {
    const map = visibilityMap(site, onProgress);
    return succeed({ canvas: map, fields: { peakArea: map.peakArea }, line: describePeak(map) });
  });
