/** Replace `start` to `end` of the old text with `text`. */
interface TextChange {
  start: number;
  end: number;
  text: string;
}

/** True between the halves of a surrogate pair, where Monaco has no position. */
const splitsCharacter = (text: string, at: number): boolean =>
  at > 0 && /^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(at - 1, at + 1));

/** The one smallest change that turns `before` into `after`, so that an undo keeps folds and the scroll. */
export function changeBetween(before: string, after: string): TextChange {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  if (splitsCharacter(before, start)) start--;
  let kept = 0;
  while (kept < shortest - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (kept > 0 && splitsCharacter(before, before.length - kept)) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
