import { FileX } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Problem } from '../../shared/problems/problem.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import type { Studio } from '../store/studio.ts';
import { Empty } from '../ui/panel.tsx';
import './editor.css';
import { shareKeys } from './keys.ts';
import { loadMonaco, type Monaco } from './load.ts';
import type { Source } from './models.ts';
import { startEditor, type EditorEvents, type EditorSession, type Spot } from './session.ts';
import { themeName } from './themes.ts';

/** Each new object moves the cursor once. */
interface Jump extends Spot {
  focus: boolean;
}

interface Props extends Source, EditorEvents {
  /** Names it for screen readers. */
  label: string;
  readOnly?: boolean;
  /** Those of this file. They are underlined at their line and column. */
  problems: readonly Problem[];
  jump?: Jump | null;
  /** Teaches Monaco the language. Each such function is called once. */
  setUp: (monaco: Monaco, studio: Studio) => void;
}

const taught = new WeakSet<Props['setUp']>();
const jumped = new WeakSet<Jump>();

function LoadedEditor({ monaco, ...props }: Props & { monaco: Monaco }): ReactNode {
  const { path, text, language, label, readOnly = false, problems, jump, setUp } = props;
  const studio = useStudio();
  const theme = useStudioState((state) => state.theme);
  const element = useRef<HTMLDivElement>(null);
  const session = useRef<EditorSession>(null);
  const onChange = useEffectEvent(props.onChange);
  const onOpen = useEffectEvent((other: string, spot: Spot) => props.onOpen?.(other, spot));

  useLayoutEffect(() => monaco.editor.setTheme(themeName(theme)), [monaco, theme]);
  useLayoutEffect(() => {
    if (!taught.has(setUp)) setUp(monaco, studio);
    taught.add(setUp);
  }, [monaco, studio, setUp]);
  useLayoutEffect(() => {
    const started = startEditor(monaco, element.current!, {
      onChange: (...change) => onChange(...change),
      onOpen: (...place) => onOpen(...place),
    });
    const unshare = shareKeys(studio, element.current!);
    session.current = started;
    return () => {
      unshare();
      started.dispose();
    };
  }, [monaco, studio]);
  // Before the next key can arrive, or it would be taken back as a change from outside.
  useLayoutEffect(
    () => session.current?.show({ path, text, language }, { readOnly, label }),
    [path, text, language, readOnly, label],
  );
  useEffect(() => session.current?.mark(problems), [path, problems]);
  useEffect(() => {
    if (!jump || jumped.has(jump)) return;
    jumped.add(jump);
    session.current?.goTo(jump);
    if (jump.focus) element.current?.querySelector<HTMLElement>('.inputarea')?.focus();
  }, [jump]);

  return <div ref={element} className="code-editor" />;
}

/** Edits a text that the studio holds. It has no history of its own: undo is the studio's. */
export function CodeEditor(props: Props): ReactNode {
  const [monaco, setMonaco] = useState<Monaco | Error | null>(null);
  useEffect(() => {
    if (monaco === null) loadMonaco().then(setMonaco, (cause) => setMonaco(new Error(String(cause))));
  }, [monaco]);

  if (monaco === null) return <p className="code-editor empty">Loading the editor…</p>;
  if (!(monaco instanceof Error)) return <LoadedEditor monaco={monaco} {...props} />;
  return (
    <Empty icon={FileX} title="The editor could not be loaded" text={`${monaco.message} Your work is kept.`}>
      <button type="button" className="button" onClick={() => setMonaco(null)}>
        Try Again
      </button>
    </Empty>
  );
}
