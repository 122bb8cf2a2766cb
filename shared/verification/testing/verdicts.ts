import { valueOf } from '../../project/testing/samples.ts';
import { VERIFICATION_TESTS } from '../catalogue.ts';
import { runTrial } from '../runner.ts';
import { verify } from '../verify.ts';

export const testCalled = (id: string) => VERIFICATION_TESTS.find((test) => test.id === id)!;

export const verdictOn = (id: string) =>
  valueOf(verify(testCalled(id), (project, trial) => runTrial(project, trial, {})));
