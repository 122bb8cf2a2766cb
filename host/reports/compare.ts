import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { counted } from '../../shared/problems/counted.ts';
import { error, warning, type Problem } from '../../shared/problems/problem.ts';
import { differencesOf, findingsOf, type Difference } from '../../shared/report/findings.ts';
import { headlinesOf } from '../../shared/report/headlines.ts';
import type { Report } from '../../shared/report/report.ts';
import { withoutSpaces, type Enclosure } from './enclosure.ts';

/** Holds what a report prints and what it encloses against a rerun. It is reproduced unless there is an error. */
export function compareWithRerun(
  file: string,
  enclosure: Enclosure,
  rerun: Report,
): { differences: Difference[]; problems: Problem[] } {
  const { printed, findings, sealed, engineVersion, programVersion } = enclosure;
  const headlines = new Map(Object.entries(headlinesOf(rerun)));
  const differences = [
    ...printed
      .map(([name, reported]) => ({
        figure: `printed.${name}`,
        reported,
        reproduced: headlines.get(name) ?? '',
      }))
      .filter(({ reported, reproduced }) => withoutSpaces(reported) !== withoutSpaces(reproduced)),
    ...differencesOf(findings, findingsOf(rerun)),
  ];
  const about = { subject: file, file };
  const sameEngine = engineVersion === ENGINE_VERSION;
  const versions = `Use Muster ${programVersion}, which wrote it, for an exact check.`;
  const problems: Problem[] = [];
  if (!sameEngine) {
    const message = `The report was made with engine version ${engineVersion}, and this is version ${ENGINE_VERSION}, so results may differ.`;
    problems.push(warning({ ...about, code: 'report.otherEngine', message, remedy: versions }));
  }
  // Every report prints a time.
  if (!sealed || !printed.some(([name]) => name === 'clearance' || name === 'mean')) {
    const message = 'The report’s text was changed after Muster wrote it.';
    problems.push(
      error({
        ...about,
        code: 'report.edited',
        message,
        remedy: 'Do not rely on it. Add --out FILE.html to write it afresh from its inputs.',
      }),
    );
  }
  const figures = differences.filter(({ figure }) => !/^(run|study)\.engineVersion$/.test(figure));
  if (figures.length > 0) {
    const message = `The rerun differs from the report in ${counted(figures.length, 'figure')}.`;
    const isSameProgram = sameEngine && programVersion === rerun.programVersion;
    const remedy = isSameProgram
      ? 'Do not rely on the report’s figures. Ask its author for it as Muster wrote it.'
      : versions;
    problems.push(error({ ...about, code: 'report.differs', message, remedy }));
  }
  return { differences: figures, problems };
}
