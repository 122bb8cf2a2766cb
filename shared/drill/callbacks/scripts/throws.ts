// Only an Error knows where it was made. To place whatever else is thrown, each `throw` first notes its own line.

export const THROW_NOTER = '$musterThrow';

const THROW = /(?<![\w$.#\\])throw(?![\w$]|\s+new\s+\w*Error\b)/g;

/** Characters compiled, in all, to tell the statements among those words. The rest go unnoted. */
const MOST_COMPILED = 2 ** 21;

/** `source` must compile. Its lines stay where they are. */
export function noteThrows(source: string, compiles: (source: string) => boolean): string {
  const places = Array.from(source.matchAll(THROW), ({ index }) => index);
  let noted = source;
  for (const at of places.slice(0, MOST_COMPILED / (2 * source.length)).toReversed()) {
    const lines = source.slice(0, at).split('\n');
    const note = ` ${THROW_NOTER}(${lines.length}, ${lines[lines.length - 1].length + 1}),`;
    const end = at + 'throw'.length;
    const withNote = noted.slice(0, end) + note + noted.slice(end);
    // In a text or a comment, a stray sign does no harm. After a method of that name, the note does.
    if (!compiles(`${source.slice(0, at)}@${source.slice(at)}`) && compiles(withNote)) noted = withNote;
  }
  return noted;
}
