import { decodeText } from '../../formats/text/decode.ts';
import { placesOf } from './text/paths.ts';
import { descendantsOf, parseXml } from './text/xml.ts';

const FILE_ATTRIBUTES = /^(file|src|dxf|texture)$/i;

/**
 * The project paths that a rule file may mean by its includes, terminals and textures, or that a glTF
 * terminal may by its buffers and pictures. Not all of them need exist. Any other file names none.
 */
export function filesNamedByRules(path: string, bytes: Uint8Array): string[] {
  const references = /\.gltf$/i.test(path) ? urisIn(bytes) : referencesIn(path, bytes);
  return [...new Set(references.flatMap((reference) => placesOf(reference, path)))];
}

function referencesIn(path: string, bytes: Uint8Array): string[] {
  if (/\.(dxf|glb|bin|png|jpe?g)$/i.test(path)) return [];
  const { root } = parseXml(path, bytes);
  return (root ? descendantsOf(root) : [])
    .flatMap(({ attributes }) => attributes)
    .filter(({ name }) => FILE_ATTRIBUTES.test(name))
    .map(({ value }) => value.trim());
}

function urisIn(bytes: Uint8Array): string[] {
  const found = decodeText(bytes).matchAll(/"uri"\s*:\s*("(?!data:)[^"]{1,1000}")/g);
  return Array.from(found).flatMap(([, literal]) => {
    try {
      return [decodeURIComponent(String(JSON.parse(literal)))];
    } catch {
      return [];
    }
  });
}
