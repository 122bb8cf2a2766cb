// The walker and the router of a scenario, with their parameters.
import type { WalkerModel } from '../crowd/walker.ts';
import { WALKERS } from '../crowd/walkers.ts';
import type { Model, Values } from '../navigation/parameters.ts';
import type { Router } from '../navigation/router.ts';
import { ROUTERS } from '../navigation/routers.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../problems/problem.ts';
import { quote } from '../project/field-path.ts';
import type { Scenario } from '../project/scenario.ts';

export interface Models {
  walker: WalkerModel;
  walkerValues: Values;
  router: Router;
  routerValues: Values;
}

type Choices = Pick<Scenario, 'id' | 'walker' | 'router' | 'preset' | 'parameters' | 'lookAhead'>;

const listed = (names: readonly string[]): string => names.map(quote).join(', ');

const unknownModel = (kind: string, name: string, known: readonly Model[]): Problem =>
  error({
    code: 'drill.unknownModel',
    subject: name,
    message: `This version of Muster has no ${kind} ${quote(name)}.`,
    remedy: `Use ${listed(known.map((model) => model.name))}.`,
  });

function* parameterFaults(
  { name, parameters }: Model,
  given: Record<string, number | string>,
): Generator<Problem> {
  for (const [key, value] of Object.entries(given)) {
    const refuse = (cause: string, remedy: string): Problem =>
      error({
        code: 'drill.badParameter',
        subject: `parameters.${name}.${key}`,
        message: `The parameter ${quote(key)} of ${quote(name)} ${cause}.`,
        remedy,
      });
    const parameter = Object.hasOwn(parameters, key) ? parameters[key] : undefined;
    if (!parameter) {
      yield refuse('does not exist', `It has ${listed(Object.keys(parameters)) || 'none'}.`);
    } else if ('options' in parameter) {
      if (!parameter.options.includes(String(value)))
        yield refuse(`cannot be ${quote(value)}`, `Choose one of ${listed(parameter.options)}.`);
    } else if (typeof value !== 'number' || value < parameter.min || value > parameter.max) {
      yield refuse(
        `cannot be ${quote(value)}`,
        `Give a number from ${parameter.min} to ${`${parameter.max} ${parameter.unit}`.trim()}.`,
      );
    }
  }
}

/** What holds for a model in a scenario that sets none of its parameters. */
export function usualValues(
  { parameters, design }: Model & Pick<WalkerModel, 'design'>,
  { preset, lookAhead }: Pick<Choices, 'preset' | 'lookAhead'>,
): Values {
  const usual = Object.fromEntries(Object.entries(parameters).map(([key, { value }]) => [key, value]));
  return Object.assign(
    usual,
    preset === 'design' && design,
    lookAhead !== undefined && 'lookAhead' in usual && { lookAhead },
  );
}

const unvalidated = (scenario: string, what: string): Problem =>
  warning({
    code: 'drill.unvalidated',
    subject: scenario,
    message: `This drill uses ${what}, so Muster’s calibration and verification do not cover it.`,
    remedy:
      'To plan a real event, use the walker "headway" and the router "field" with their own parameters.',
  });

/** `own` are the walkers of a script, beside the built-in ones. */
export function chooseModels(scenario: Choices, own: readonly WalkerModel[] = []): Outcome<Models> {
  const walkers = [...WALKERS, ...own];
  const walker = walkers.find(({ name }) => name === scenario.walker);
  const named = ROUTERS.find(({ name }) => name === scenario.router);
  if (!walker || !named) {
    return fail([
      ...(walker ? [] : [unknownModel('walker', scenario.walker, walkers)]),
      ...(named ? [] : [unknownModel('router', scenario.router, ROUTERS)]),
    ]);
  }
  const given = new Map(Object.entries(scenario.parameters ?? {}));
  const used = walker.router ? [walker] : [walker, named];
  const faults = used.flatMap((model) => [...parameterFaults(model, given.get(model.name) ?? {})]);
  if (faults.length > 0) return fail(faults);

  const [walkerValues, routerValues = walkerValues] = used.map((model) => ({
    ...usualValues(model, scenario),
    ...given.get(model.name),
  }));
  const usual = usualValues(walker, { preset: scenario.preset });
  const departures = [
    walker !== WALKERS[0] && `the walker ${quote(walker.name)}`,
    !walker.router && named !== ROUTERS[0] && `the router ${quote(named.name)}`,
    walker === WALKERS[0] &&
      Object.keys(usual).some((key) => usual[key] !== walkerValues[key]) &&
      'parameters of its own',
  ].filter((text) => text !== false);
  const models = { walker, walkerValues, router: walker.router ?? named, routerValues };
  return succeed(models, departures.length > 0 ? [unvalidated(scenario.id, departures.join(' and '))] : []);
}
