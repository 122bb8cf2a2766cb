import { fail, type Outcome } from '../../problems/problem.ts';
import { MOST } from '../plan/limits.ts';
import { decodeText } from '../text/decode.ts';
import { BadModel, tooLarge, type Model } from './model.ts';

/** How much of a file is searched for the marks of its format. */
const GLIMPSE = 8192;

/** By the content, and failing that by the extension. An empty file or a web page is left to the plan readers. */
function formatOf(bytes: Uint8Array, fileName: string): 'gltf' | 'obj' | undefined {
  const head = decodeText(bytes.subarray(0, GLIMPSE)).trimStart();
  if (head.startsWith('glTF')) return 'gltf';
  const extension = /\.(gltf|glb|obj)$/i.exec(fileName)?.[1].toLowerCase();
  if (head.startsWith('{')) {
    const marked =
      /"(asset"\s*:\s*\{|accessors"\s*:\s*\[)/.test(head) && !/"(features|coordinates)"/.test(head);
    return marked || (extension?.startsWith('gl') && !/"features"/.test(head)) ? 'gltf' : undefined;
  }
  if (/^(<|version https:|PK\p{Cc}|$)/u.test(head)) return undefined;
  if (/^v([ \t]+[-+.\d][-+.\deE]*){3}/m.test(head)) return 'obj';
  if (extension === undefined) return undefined;
  return extension === 'obj' ? 'obj' : 'gltf';
}

export const isModelFile = (bytes: Uint8Array, fileName: string): boolean =>
  formatOf(bytes, fileName) !== undefined;

/** Reads glTF, GLB or OBJ from these bytes alone. No file or address that they name is opened. */
export async function readModel(bytes: Uint8Array, fileName: string): Promise<Outcome<Model>> {
  if (bytes.length > MOST.bytes) return fail([tooLarge(`${MOST.bytes / 2 ** 20} MB`).problem]);
  try {
    if (formatOf(bytes, fileName) === 'obj')
      return (await import('./read-obj.ts')).readObj(decodeText(bytes));
    return await (await import('./read-gltf.ts')).readGltf(bytes);
  } catch (thrown) {
    if (thrown instanceof BadModel) return fail([thrown.problem]);
    throw thrown;
  }
}
