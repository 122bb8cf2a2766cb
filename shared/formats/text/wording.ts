export { counted } from '../../problems/counted.ts';

/** A piece of a user's file, fit to stand in a message: short, on one line, without control characters. */
export function quoted(text: string): string {
  const plain = text.slice(0, 80).replaceAll(/[\p{Cc}\p{Cf}]/gu, ' ');
  return `"${plain}${text.length > 80 ? '…' : ''}"`;
}

export function listed(items: readonly string[], most = 8): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}
