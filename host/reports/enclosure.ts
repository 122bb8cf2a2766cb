// What a report carries for whoever checks it. The file may come from anybody, so nothing in it is trusted.
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { error, fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf, filesFrom, type Work } from '../../shared/project/files.ts';
import { validateProject } from '../../shared/project/parse.ts';
import { z } from '../../shared/project/zod.ts';
import { filesInUse } from '../../shared/recording/inputs.ts';
import { findingsOf } from '../../shared/report/findings.ts';
import { reportPage } from '../../shared/report/page.ts';
import { RATE } from '../../shared/report/rate.ts';
import type { Report } from '../../shared/report/report.ts';
import { studyPlanSchema, trialSchema } from '../../shared/study/plan.ts';

/** Raise it when the enclosure changes, and keep a fixture of the old one. */
const VERSION = 1;

/** Of a report, and of its enclosure when unpacked. */
export const MOST_BYTES = 400_000_000;

const OPENING = /<template id="muster-inputs" data-version="(\d{1,9})">/;

const contentSchema = z.object({
  programVersion: z.string().max(100),
  engineVersion: z.int(),
  /** Of the page's text. It shows an edit, but anybody can make it anew. */
  seal: z.string(),
  project: z.unknown(),
  files: z.array(z.object({ path: z.string(), base64: z.string() })),
  options: trialSchema.omit({ variant: true }),
  plan: studyPlanSchema.nullable(),
  rate: z.number().min(RATE.min).max(RATE.max),
  findings: z.object({
    run: z.looseObject({}),
    study: z.unknown(),
    handCalculation: z.unknown(),
    analysis: z.unknown(),
  }),
});

export interface Enclosure extends Omit<z.output<typeof contentSchema>, 'seal' | 'project' | 'files'> {
  work: Work;
  /** Whether the text is still as it was written. */
  sealed: boolean;
  /** The headline figures as the page has them now. */
  printed: [name: string, text: string][];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** What a reader sees, however the file was saved since: without tags, and with plain characters. */
const textOf = (html: string): string =>
  html
    .replaceAll(/<[^<>]*>/g, '')
    .replaceAll(/&(?:#(\d{1,4})|(amp|lt|gt|quot|nbsp));/g, (_, code?: string, name = '') =>
      code ? String.fromCharCode(Number(code)) : ENTITIES[name],
    );

export const withoutSpaces = (text: string): string => text.replaceAll(/\s+/g, '');

const sealOf = (page: string): string =>
  createHash('sha256')
    .update(withoutSpaces(textOf(page)))
    .digest('hex');

/** Whether a file that starts like this is a report, and so may be replaced by another. */
export const isReport = (start: string): boolean =>
  start.includes('<meta name="generator" content="muster report">');

/** The whole file. */
export function reportFile(report: Report): string {
  const { work, scenario, study, result, rate, programVersion, scaledTo } = report;
  const page = reportPage(report);
  const { seed, preset, walker, router } = scenario;
  const content = {
    programVersion,
    engineVersion: result.engineVersion,
    seal: sealOf(page),
    project: work.project,
    files: entriesOf(filesInUse(work)).map(({ path, bytes }) => ({
      path,
      base64: Buffer.from(bytes).toString('base64'),
    })),
    options: { scenario: scenario.id, seed, people: scaledTo, preset, walker, router },
    plan: study?.plan ?? null,
    rate,
    findings: findingsOf(report),
  };
  const lines = deflateSync(JSON.stringify(content))
    .toString('base64')
    .replaceAll(/.{1,120}/g, '$&\n');
  const end = page.lastIndexOf('</body>');
  return `${page.slice(0, end)}<template id="muster-inputs" data-version="${VERSION}">\n${lines}</template>\n${page.slice(end)}`;
}

export function readEnclosure(file: string, html: string): Outcome<Enclosure> {
  const refuse = (code: string, message: string, remedy: string): Outcome<never> =>
    fail([error({ code, subject: file, file, message: `${file} ${message}.`, remedy })]);
  const damaged = (how: string): Outcome<never> =>
    refuse('report.damaged', `is damaged: ${how}`, 'Ask its author for the file as Muster wrote it.');
  const opening = OPENING.exec(html);
  if (!opening) {
    return isReport(html)
      ? damaged('its enclosed inputs are missing')
      : refuse(
          'report.notReport',
          'is not a report of Muster’s',
          'Give the HTML file that `muster report` wrote. A PDF of it holds no inputs.',
        );
  }
  if (Number(opening[1]) > VERSION)
    return refuse('report.tooNew', 'was written by a newer Muster', 'Update Muster.');
  const from = opening.index + opening[0].length;
  const to = html.indexOf('</template>', from);
  if (to < 0) return damaged('it is cut off');
  let content: z.output<typeof contentSchema>;
  try {
    const json = inflateSync(Buffer.from(html.slice(from, to), 'base64'), { maxOutputLength: MOST_BYTES });
    content = contentSchema.parse(JSON.parse(json.toString()));
  } catch {
    return damaged('its enclosed inputs cannot be read');
  }
  const { seal, project: unchecked, files, ...rest } = content;
  const project = validateProject(unchecked);
  if (!project.ok || hasErrors(project.problems))
    return fail([...damaged('its project cannot be run').problems, ...project.problems]);
  const page = html.slice(0, from) + html.slice(to);
  const entries = files.map(({ path, base64 }) => ({
    path,
    bytes: new Uint8Array(Buffer.from(base64, 'base64')),
  }));
  return succeed({
    ...rest,
    work: { project: project.value, files: filesFrom(entries) },
    sealed: seal === sealOf(page),
    printed: Array.from(page.matchAll(/ data-figure="(\w{1,40})">([^<]{0,200})/g), ([, name, text]) => [
      name,
      textOf(text),
    ]),
  });
}
