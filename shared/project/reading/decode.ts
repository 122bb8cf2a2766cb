import { warning, type Problem } from '../../problems/problem.ts';

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a JSON file, however an editor saved it. */
export function decodeJson(bytes: Uint8Array, file: string): { text: string; problems: Problem[] } {
  const encoding = encodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes), problems: [] };
  } catch {
    const problem = warning({
      code: 'project.encoding',
      subject: file,
      message: 'The file is not UTF-8, so it was read as Western European (Windows-1252).',
      remedy: 'If names look wrong, save the file as UTF-8 in the editor that wrote it.',
      file,
    });
    // Some versions of Node decode this as Latin-1 unless it is streamed.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    return { text, problems: [problem] };
  }
}
