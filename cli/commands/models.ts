import { WALKERS } from '../../shared/crowd/walkers.ts';
import type { Model } from '../../shared/navigation/parameters.ts';
import { ROUTERS } from '../../shared/navigation/routers.ts';
import { STATUS, type Answer } from '../answer.ts';
import { table } from '../output/terminal-text.ts';

const plain = ({ name, summary, parameters }: Model): Model => ({ name, summary, parameters });

const linesOf = (kind: string, { name, summary, parameters }: Model): string[] => [
  `${kind} ${name}: ${summary}`,
  ...table(
    Object.entries(parameters).map(([key, one]) => {
      const range =
        'options' in one ? `(${one.options.join(', ')})` : `${one.unit} (${one.min} to ${one.max})`.trim();
      return [key, `${one.value} ${range}. ${one.meaning}. ${one.source}.`];
    }),
  ),
  '',
];

export const models = (): Answer => ({
  status: STATUS.done,
  fields: { walkers: WALKERS.map(plain), routers: ROUTERS.map(plain) },
  summary: [
    ...WALKERS.flatMap((one) => linesOf('Walker', one)),
    ...ROUTERS.flatMap((one) => linesOf('Router', one)),
  ],
  problems: [],
});
