import { Refusal } from '../plan/limits.ts';
import { quoted } from '../text/wording.ts';
import type { GroupScan } from './records.ts';

/** Forgives blank lines between groups, as CAD programs do. */
export const textGroups =
  (whole: string): GroupScan =>
  (take) => {
    const text = whole.trimEnd();
    let start = 0;
    let line = 0;
    const nextLine = (): string => {
      const found = text.indexOf('\n', start);
      const end = found < 0 ? text.length : found;
      const content = text.slice(start, end).trim();
      start = end + 1;
      line++;
      return content;
    };
    while (start < text.length) {
      const code = nextLine();
      if (code === '' || start >= text.length) continue;
      if (!/^-?\d{1,4}$/.test(code)) {
        const message = `The DXF is broken: ${quoted(code)} stands where a group code belongs.`;
        throw new Refusal('import.malformed', message, 'Save the drawing as a DXF again.', line);
      }
      if (!take(Number(code), nextLine())) break;
    }
    return line;
  };
