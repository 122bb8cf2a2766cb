export { counted } from '../../shared/problems/counted.ts';

/** What could move the cursor, start an escape sequence, fake a line or turn text round. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** One line in which users' text stays text. The escapes are JSON's, so JSON keeps its meaning. */
export const neutralise = (line: string): string =>
  line.replaceAll(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Such as `424,565.3`. `Intl` would add to every command's start-up. */
export function figure(value: number, decimals = 0): string {
  const [whole, fraction] = String(Number(value.toFixed(decimals))).split('.');
  return whole.replaceAll(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** Such as `184.2 s (3 min 4 s)`. */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  return `${figure(seconds, 2)} s${seconds < 60 ? '' : ` (${Math.floor(whole / 60)} min ${whole % 60} s)`}`;
}

/** Indented rows, with their values lined up. */
export function table(rows: [label: string, value: string][]): string[] {
  const width = Math.min(
    40,
    rows.reduce((widest, [label]) => Math.max(widest, label.length), 0),
  );
  return rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`);
}
