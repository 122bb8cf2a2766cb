import { mean } from '../../shared/maths/numbers.ts';
import { measure } from '../../shared/verification/laboratory/experiment.ts';
import { EXPERIMENTS } from '../../shared/verification/laboratory/experiments.ts';

const SEEDS = 20;

/** Prints the table of docs/calibration.md. Returns whether every mean lies in its range. */
export function laboratory(): boolean {
  console.log(`\nExperiment | Figure | People | Muster, mean of ${SEEDS} seeds | Single seeds | Must lie in`);
  console.log('--- | --- | --- | --- | --- | ---');
  let met = true;
  for (const experiment of EXPERIMENTS) {
    measure(experiment, SEEDS).forEach((values, i) => {
      const { name, unit, reference, range } = experiment.figures[i];
      const ours = mean(values);
      const missed = range !== null && !(ours >= range[0] && ours <= range[1]);
      met &&= !missed;
      const off = reference === null ? '' : ` (${signedPercent(ours / reference - 1)})`;
      const cells = [
        i === 0 ? experiment.id : '',
        `${name}, ${unit}`,
        reference?.toFixed(2) ?? '',
        `${ours.toFixed(2)}${off}${missed ? ' **missed**' : ''}`,
        span([Math.min(...values), Math.max(...values)]),
        range ? span(range) : 'reported only',
      ];
      console.log(`| ${cells.join(' | ')} |`);
    });
  }
  return met;
}

const span = (ends: number[]): string => ends.map((end) => end.toFixed(2)).join('–');

function signedPercent(share: number): string {
  const whole = Math.round(100 * share);
  return `${whole < 0 ? '−' : whole > 0 ? '+' : ''}${Math.abs(whole)} %`;
}
