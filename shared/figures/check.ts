import { error, type Problem } from '../problems/problem.ts';
import type { OwnFigure } from '../project/figures.ts';
import { fileAt, type Work } from '../project/files.ts';

export const missingFigure = ({ id, file }: OwnFigure): Problem =>
  error({
    code: 'figure.missing',
    subject: id,
    file,
    message: `${file} is named as a figure for people, but is not in the project folder.`,
    remedy: 'Copy it there, or remove the figure.',
  });

/** What keeps a project's own figures from being drawn. */
export async function checkFigures({ project: { figures = [] }, files }: Work): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const figure of figures) {
    const { file, height } = figure;
    const { readFigure } = await import('./gltf/read-figure.ts');
    const bytes = fileAt(files, file);
    problems.push(
      ...(bytes ? (await readFigure({ file, bytes, height })).problems : [missingFigure(figure)]),
    );
  }
  return problems;
}
