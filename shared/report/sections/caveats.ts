// The limits repeat docs/engine.md and docs/calibration.md, and change with them.
import { ENGINE_VERSION } from '../../drill/result.ts';
import { markup, type Markup } from '../../markup/markup.ts';
import { fingerprintOf, scenarioFor } from '../../recording/inputs.ts';
import { block, facts, list, table } from '../parts.ts';
import type { Report } from '../report.ts';

export const warningsSection = ({ warnings }: Report): Markup =>
  table(
    'From the project, the runs and their analysis',
    ['Warning', 'Remedy'],
    warnings.map(({ code, message, remedy }) => [
      markup`${message} <code class="note">${code}</code>`,
      remedy,
    ]),
  ) ?? markup`<p>The project, the runs and their analysis gave no warnings.</p>`;

export const limitsSection = (): Markup =>
  markup`${block(
    'What it leaves out',
    list([
      'There are no forces. It shows where density is dangerous, but not pressure, falls or injury.',
      'There is no smoke, fire or panic: an incident harms nobody and does not grow. People do only what the assumptions above say.',
      'Unless they are given exits or keep to the nearest, people know the whole site and see every queue. Strangers would choose worse.',
      'There is one level. Buildings’ insides are not simulated: their people come out of the doors at a set rate.',
      'The last person out is often the slowest or the latest, so the limits of speeds and delays weigh heavily on the clearance time.',
    ]),
  )}${block(
    'Where it is known to be off',
    list([
      'The measured preset is fitted to laboratory runs. Most flows agree within 15 %, but that is a fit and not a prediction. It has not been compared with a real evacuation.',
      'At the 1.2 m exit of a corridor it passes 14 % too many people, which errs on the unsafe side.',
      'Dense queues are too dense: 5 persons/m² where 3 were measured, and up to 9 in single square metres before a gate. Read a queue’s peak density as an upper estimate, and its length as a lower one.',
      'Very narrow gates and children pass fewer than measured.',
      'The verification tests, the built-in profiles and Fruin’s levels follow second-hand sources, not the standards’ own texts.',
    ]),
  )}`;

export function checkingSection({ work, scenario, programVersion, writtenAt }: Report): Markup {
  const { attribution } = work.project.site;
  return markup`<div class="whole"><p>The HTML file of this report holds the project, its files and every setting. A PDF or a print does not. To run it all again and compare:</p>
<p class="formula"><code>muster reproduce REPORT.html</code></p>
<p>With the same engine version, every figure comes out the same on any machine. The command also notices if the printed text was changed. <code>muster verify</code> runs the standard tests of the model.</p>
${facts([
  ['Program', `Muster ${programVersion}, engine version ${ENGINE_VERSION}`],
  ['Written', `${writtenAt.slice(0, 10)} at ${writtenAt.slice(11, 16)} UTC`],
  [
    'Inputs’ fingerprint',
    markup`<code>${fingerprintOf(work, scenarioFor(work.project, { scenario: scenario.id }) ?? scenario)}</code>`,
  ],
  ['Imported plans', work.project.imports.map(({ file }) => file).join(' · ') || undefined],
  ['Attribution', attribution.length > 0 && attribution.join(' · ')],
])}</div>`;
}
