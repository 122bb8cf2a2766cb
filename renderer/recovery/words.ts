import type { AutosaveEntry } from '../../shared/protocol/recovery.ts';
import { counted } from '../text/format.ts';

const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function describeChanges([first, ...others]: string[]): string {
  const files = others.length > 0 ? `${first} and ${counted(others.length, 'other file')}` : first;
  return `Another program or window has changed or removed ${files}.`;
}

export const describeAutosave = ({ folder, writtenAt }: AutosaveEntry): string =>
  `${moment.format(writtenAt)}, ${folder === null ? 'never saved' : `in ${folder}`}`;
