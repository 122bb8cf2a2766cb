import { error, type Problem } from '../problems/problem.ts';
import { fileAt, type Work } from '../project/files.ts';

export const missingFigure = (file: string): Problem =>
  error({
    code: 'figure.missing',
    subject: file,
    file,
    message: `${file} is named as a figure for people, but is not in the project folder.`,
    remedy: 'Copy it there, or remove the figure.',
  });

/** What keeps a project's own figures from being drawn. */
export async function checkFigures({ project: { figures = [] }, files }: Work): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { file, height } of new Map(figures.map((figure) => [figure.file, figure])).values()) {
    const { readFigure } = await import('./gltf/read-figure.ts');
    const bytes = fileAt(files, file);
    problems.push(...(bytes ? (await readFigure({ file, bytes, height })).problems : [missingFigure(file)]));
  }
  return problems;
}
