import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { writeProject } from '../../../host/projects/folder.ts';
import type { Candidate } from '../../../shared/learning/scoring/stage.ts';
import { adoptKnowledge, knowledgePath } from '../../../shared/learning/steering/adopt.ts';
import { isKnowledge, writeKnowledge } from '../../../shared/learning/steering/knowledge.ts';
import { learn, type NamedTracks } from '../../../shared/learning/steering/learn.ts';
import { fail, succeed, type Outcome, type Problem } from '../../../shared/problems/problem.ts';
import { quote } from '../../../shared/project/field-path.ts';
import { refusal, STATUS, type Answer } from '../../answer.ts';
import { DEMO, demoIsBuiltIn } from '../../open-project.ts';
import { counted, figure } from '../../output/terminal-text.ts';
import { savePage, type PageKind } from '../../page-file.ts';
import { loadTracks } from '../../track-files.ts';
import { misuse, openScenario, type SteeringFlags } from './inputs.ts';

export interface LearnFlags extends SteeringFlags {
  out?: string;
  into?: string;
}

const KIND: PageKind = { code: 'learn.fileExists', name: 'knowledge base', isOne: isKnowledge };

function misuseOf(files: string[], { out, into, scenario, groups }: LearnFlags): Problem | null {
  if (into === DEMO) return demoIsBuiltIn;
  if ((out ?? into) === undefined)
    return misuse('learn', 'The knowledge base has nowhere to go.', 'Give --out FILE.mkb or --into DIR.');
  if (scenario !== undefined && into === undefined)
    return misuse('--scenario', '--scenario needs a project.', 'Give --into DIR in place of --out.');
  if (groups === undefined || files.length === 1) return null;
  return misuse(
    '--groups',
    'One list of groups cannot suit several files.',
    'Give each file a column named group.',
  );
}

async function putInto(
  folder: string,
  { work, scenario }: Candidate,
  tracks: string,
  bytes: Uint8Array,
): Promise<Outcome<string>> {
  const path = knowledgePath(tracks, (taken) => existsSync(join(folder, taken)));
  adoptKnowledge(scenario, path);
  const files = { added: [{ path, bytes }], changed: [], removed: [] };
  const saved = await writeProject(folder, work.project, { replace: true, files });
  return saved.ok ? succeed(join(folder, path)) : saved;
}

async function writeTo(file: string, bytes: Uint8Array): Promise<Outcome<string>> {
  const faults = await savePage(file, bytes, KIND);
  return faults.length > 0 ? fail(faults) : succeed(file);
}

export async function learnFrom(files: string[], flags: LearnFlags): Promise<Answer> {
  const { out = '', into } = flags;
  const fault = misuseOf(files, flags);
  if (fault) return refusal([fault]);
  const target = into === undefined ? succeed(null) : await openScenario(into, flags.scenario);
  if (!target.ok) return refusal(target.problems);

  const sources: NamedTracks[] = [];
  const problems: Problem[] = [];
  for (const file of files) {
    const read = await loadTracks(file, flags);
    if (!read.ok) return refusal(read.problems);
    problems.push(...read.problems);
    sources.push({ name: basename(file), measurements: read.value.measurements });
  }
  const learned = learn(sources, flags.freeSpeed);
  if (!learned.ok) return refusal([...problems, ...learned.problems]);
  const bytes = writeKnowledge(learned.value);
  const written =
    into && target.value ? await putInto(into, target.value, files[0], bytes) : await writeTo(out, bytes);
  if (!written.ok) return refusal(written.problems);

  const examples = learned.value.examples.length;
  const people = sources.reduce((sum, { measurements }) => sum + measurements.paths.length, 0);
  const groups = sources.reduce((sum, { measurements }) => sum + measurements.groups.length, 0);
  return {
    status: STATUS.done,
    fields: { examples, people, groups, bytes: bytes.length, file: resolve(written.value) },
    summary: [
      `Learned ${counted(examples, 'step')} from ${counted(people, 'person', 'people')}, with ${counted(groups, 'group')} among them.`,
      `Wrote ${written.value} (${figure(bytes.length / 1000)} kB).`,
      ...(target.value ? [`The scenario ${quote(target.value.scenario.id)} now walks by it.`] : []),
    ],
    problems: [...problems, ...learned.problems],
  };
}
