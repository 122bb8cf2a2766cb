import { realLocation } from '../../host/files/paths.ts';
import { writeTogether } from '../../host/delivery/write-together.ts';
import { writeOutput } from '../../host/recordings/outputs.ts';
import { analyse } from '../../shared/analysis/analyse.ts';
import type { Analysis } from '../../shared/analysis/analysis.ts';
import { compare } from '../../shared/analysis/compare.ts';
import type { OutputName } from '../../shared/analysis/outputs/catalogue.ts';
import { summaryOf } from '../../shared/analysis/outputs/summary.ts';
import { singleFile, type SingleFile } from '../../shared/analysis/single-file.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { unfinished } from '../../shared/recording/damage.ts';
import type { RecordingSummary } from '../../shared/recording/recording.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { analysisLines, comparisonLines, singleFileLines } from '../output/analysis-lines.ts';
import { progressDisplay } from '../output/progress.ts';
import { withProbes, type ProbeFlags } from '../probes.ts';
import { checkFlags, kindOf, withSource, type SourceFlags } from '../trajectory-sources.ts';

export interface AnalyseFlags extends SourceFlags, ProbeFlags {
  against?: string;
  out?: { name: OutputName; file: string }[];
  loop?: Point[];
}

interface Findings {
  analysis: Analysis;
  summary?: RecordingSummary;
  singleFile?: SingleFile | null;
}

function examine(name: string, flags: AnalyseFlags, onProgress: OnProgress): Promise<Outcome<Findings>> {
  return withSource<Findings>(name, flags, onProgress, async ({ trajectories, summary, ...source }) => {
    const site = withProbes(source.site, flags);
    const analysis = analyse(trajectories, site, (seconds) =>
      onProgress({ stage: 'Analysing', fraction: seconds / (summary?.seconds ?? Infinity) }),
    );
    for (const { name: output, file } of flags.out ?? []) {
      onProgress({ stage: `Writing ${file}`, fraction: 0 });
      const written = await writeTogether(file, (draft) =>
        writeOutput(draft, output, { site, trajectories, analysis: () => analysis }),
      );
      if (!written.ok) return written;
    }
    const ending =
      summary && !summary.measured ? (summary.result?.problems ?? [unfinished(name, summary.seconds)]) : [];
    return succeed({ analysis, summary, singleFile: flags.loop && singleFile(trajectories, flags.loop) }, [
      ...ending,
      ...analysis.problems,
    ]);
  });
}

/** `--against` names a scenario of the same project, or else another source. */
async function rivalOf(name: string, flags: AnalyseFlags): Promise<[string, AnalyseFlags] | null> {
  const { against } = flags;
  if (against === undefined) return null;
  const opened = (await kindOf(name)) === 'project' ? await openProject(name) : fail([]);
  const isScenario = opened.ok && opened.value.project.scenarios.some(({ id }) => id === against);
  return isScenario ? [name, { ...flags, out: [], scenario: against }] : [against, { ...flags, out: [] }];
}

async function overwrittenSources(sources: string[], { out = [] }: AnalyseFlags): Promise<Problem[]> {
  const [read, written] = await Promise.all(
    [sources, out.map(({ file }) => file)].map((files) => Promise.all(files.map(realLocation))),
  );
  return out
    .filter((_, i) => written[i] !== null && read.includes(written[i]))
    .map(({ file }) =>
      error({
        code: 'analyse.sameFile',
        subject: file,
        message: `${file} is being analysed, so it cannot be written to.`,
        remedy: 'Give --out another name.',
      }),
    );
}

const fieldsOf = ({ analysis, summary, singleFile: loop }: Findings): object => ({
  ...(summary &&
    !summary.measured && {
      scenario: summary.scenario,
      seed: summary.seed,
      status: summary.result?.status ?? 'unfinished',
    }),
  ...summaryOf(analysis),
  singleFile: loop,
});

export async function analyseSource(name: string, flags: AnalyseFlags): Promise<Answer> {
  const rival = await rivalOf(name, flags);
  const sources = rival ? [name, rival[0]] : [name];
  const misuse = [
    ...(await checkFlags(sources, flags)).problems,
    ...(await overwrittenSources(sources, flags)),
  ];
  if (misuse.length > 0) return refusal(misuse);

  const progress = progressDisplay();
  const first = await examine(name, flags, progress.show);
  const second = first.ok && rival ? await examine(...rival, progress.show) : succeed(null);
  progress.clear();
  const problems = [...first.problems, ...second.problems];
  if (!first.ok || !second.ok) return refusal(problems);

  const [a, b] = [first.value, second.value];
  const comparison = b && compare(a.analysis, b.analysis);
  const failed = [a, b].some((run) => ['trapped', 'timeLimit'].includes(run?.summary?.result?.status ?? ''));
  const written = flags.out?.map(({ file }) => file) ?? [];
  return {
    status: failed ? STATUS.notCleared : STATUS.done,
    fields: { ...fieldsOf(a), ...(b && { against: fieldsOf(b), comparison }), written },
    summary: [
      ...analysisLines(a.analysis),
      ...singleFileLines(a.singleFile),
      ...(comparison ? comparisonLines(comparison, flags.against ?? '') : []),
      ...written.map((file, i) => [...(i === 0 ? [''] : []), `Wrote ${file}`]).flat(),
    ],
    problems,
  };
}
