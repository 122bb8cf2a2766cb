import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { writeTogether } from '../../host/delivery/write-together.ts';
import { writeExport } from '../../host/exporting/write-export.ts';
import { ENDINGS, formatOf, type ExportOptions } from '../../shared/exporting/types.ts';
import { error, hasErrors, type Problem } from '../../shared/problems/problem.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';
import { counted } from '../output/terminal-text.ts';
import { onStopSignal } from '../signals.ts';

export interface ExportFlags extends Omit<ExportOptions, 'format'> {
  out: string;
}

const unknownFormat = (file: string): Problem =>
  error({
    code: 'export.unknownFormat',
    subject: file,
    message: `The name ${file} does not tell which format to write.`,
    remedy: `End it in one of ${Object.values(ENDINGS).join(', ')}.`,
  });

const notGltf = error({
  code: 'export.notGltf',
  subject: '--instancing',
  message: 'Only glTF has a choice of instancing.',
  remedy: 'Leave out --instancing, or export a .glb file.',
});

export async function exportProject(folder: string, { out, ...chosen }: ExportFlags): Promise<Answer> {
  const format = formatOf(out);
  if (!format) return refusal([unknownFormat(out)]);
  if (chosen.instancing && format !== 'gltf') return refusal([notGltf]);
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);

  let signalled: number | undefined;
  onStopSignal((status) => (signalled = status));
  const display = progressDisplay();
  const written = await writeTogether(out, (draft) =>
    writeExport(opened.value, { ...chosen, format }, draft, {
      onProgress: display.show,
      stopped: () => signalled !== undefined,
    }),
  );
  display.clear();
  const problems = withoutDuplicates([...opened.problems, ...written.problems]);
  if (!written.ok) return { status: signalled ?? STATUS.badInput, problems };

  const { buildings, triangles, origin } = written.value;
  const moved = origin?.some((metres) => metres !== 0)
    ? [`Its origin is the stored point ${origin.join(', ')}.`]
    : [];
  return {
    status: STATUS.done,
    fields: { file: resolve(out), bytes: (await stat(out)).size, ...written.value },
    summary: [
      `Wrote ${out}: ${counted(buildings, 'building')}, ${counted(triangles, 'triangle')}.`,
      ...moved,
    ],
    problems,
  };
}
