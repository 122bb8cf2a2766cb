import { Box } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useStudioState } from '../../store/context.ts';
import type { HeldFile } from '../../store/files.ts';
import { filesOf } from '../../store/selectors.ts';
import { capitalised, formatWhole } from '../../text/format.ts';
import { kindOfFile, splitPath } from '../file-kinds.ts';

function Texture({ file, path }: { file: HeldFile; path: string }): ReactNode {
  const picture = useRef<HTMLImageElement>(null);
  const [broken, setBroken] = useState<HeldFile | null>(null);
  useEffect(() => {
    const address = URL.createObjectURL(new Blob([file.bytes().slice()]));
    picture.current?.setAttribute('src', address);
    return () => URL.revokeObjectURL(address);
  }, [file]);
  if (broken === file) return <p className="error">This is not a PNG or JPEG picture that can be read.</p>;
  return <img ref={picture} alt={path} onError={() => setBroken(file)} />;
}

function usageOf(path: string): [help: string, line?: string] {
  const [, stem, extension] = splitPath(path);
  const word = stem.replaceAll(/[^\p{L}\d]/gu, '').replace(/^\d*/, '') || 'own';
  if (extension.toLowerCase() === '.bin') return ['The glTF file beside it keeps its geometry here.'];
  if (kindOfFile(path) === 'texture')
    return [
      'To use it, give it to a material in a rule file.',
      `<Material name="wall" texture="${path}" size="2"/>`,
    ];
  const name = capitalised(word);
  return [
    `To use it, declare it in a rule file, then write <${name}/> in a rule.`,
    `<Terminal name="${name}" file="${path}"/>`,
  ];
}

/** A terminal or a texture, in the editor's place. */
export function AssetView({ path }: { path: string }): ReactNode {
  const file = useStudioState((state) => filesOf(state).get(path));
  if (!file) return null;
  const [help, line] = usageOf(path);
  return (
    <div className="empty asset">
      {kindOfFile(path) === 'texture' ? (
        <Texture file={file} path={path} />
      ) : (
        <Box size={22} strokeWidth={1.5} />
      )}
      <strong>
        {path} · {formatWhole(Math.ceil(file.bytes().length / 1024))} kB
      </strong>
      <p>{help}</p>
      {line && <code>{line}</code>}
    </div>
  );
}
