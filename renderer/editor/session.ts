import type { editor } from 'monaco-editor/editor';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Monaco } from './load.ts';
import { catchUp, markProblems, modelOf, pathOf, rangeAt, type Source } from './models.ts';

/** Lines and columns count from 1. */
export interface Spot {
  line: number;
  column: number;
}

export interface EditorEvents {
  /** Changes with the same `burst` are one run of typing, and should be one undo. */
  onChange: (path: string, text: string, burst: string) => void;
  /** Go to Definition has led to another file. */
  onOpen?: (path: string, spot: Spot) => void;
}

/** One editor on the page, which shows one source at a time. */
export interface EditorSession {
  show(source: Source, options: { readOnly: boolean; label: string }): void;
  mark(problems: readonly Problem[]): void;
  goTo(spot: Spot): void;
  dispose(): void;
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  // Monaco's menu offers to peek, and edits made in a peeked file would bypass the studio.
  contextmenu: false,
  // A text area, which the studio's shortcuts know to leave alone.
  editContext: false,
  fixedOverflowWidgets: true,
  fontFamily: "ui-monospace, 'SF Mono', 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace",
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 2,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 8, bottom: 8 },
  quickSuggestions: { other: true, strings: true, comments: false },
  renderValidationDecorations: 'on',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  suggest: { showWords: false },
  tabSize: 2,
  wordWrap: 'on',
  wordWrapBreakAfterCharacters: ' \t,>',
  wordWrapBreakBeforeCharacters: '<',
  wrappingIndent: 'deepIndent',
  bracketPairColorization: { enabled: false },
};

/** Where each file was left, by its path. */
const views = new Map<string, editor.ICodeEditorViewState | null>();

export function startEditor(monaco: Monaco, element: HTMLElement, events: EditorEvents): EditorSession {
  const view = monaco.editor.create(element, OPTIONS);
  const arrival = view.createDecorationsCollection();
  let burst = crypto.randomUUID();
  let catchingUp = false;
  const endBurst = (): void => void (burst = crypto.randomUUID());

  view.onDidChangeModelContent(({ changes }) => {
    const model = view.getModel();
    arrival.clear();
    if (catchingUp || !model) return;
    // A new line, a paste and a snippet each begin a step, as does typing somewhere else.
    if (changes.some(({ text }) => text.includes('\n'))) endBurst();
    events.onChange(pathOf(model.uri), model.getValue(), burst);
  });
  view.onDidChangeCursorPosition(({ reason, source }) => {
    if (reason === monaco.editor.CursorChangeReason.Explicit && source !== 'snippet') endBurst();
  });
  view.onDidBlurEditorText(endBurst);

  const opener = monaco.editor.registerEditorOpener({
    openCodeEditor(from, uri, place) {
      if (from !== view || !events.onOpen || !place) return false;
      const { lineNumber, column } = 'column' in place ? place : monaco.Range.getStartPosition(place);
      events.onOpen(pathOf(uri), { line: lineNumber, column });
      return true;
    },
  });

  function rememberView(): void {
    const model = view.getModel();
    if (model) views.set(pathOf(model.uri), view.saveViewState());
  }

  return {
    show(source, { readOnly, label }) {
      view.updateOptions({ readOnly, ariaLabel: label });
      const model = view.getModel();
      if (!model || pathOf(model.uri) !== source.path) {
        rememberView();
        // A copy opens where its original was being read.
        const left = model?.getValue() === source.text ? view.saveViewState() : views.get(source.path);
        view.setModel(modelOf(monaco, source));
        view.restoreViewState(left ?? null);
        return endBurst();
      }
      catchingUp = true;
      const changed = catchUp(monaco, model, source.text);
      catchingUp = false;
      if (!changed) return;
      view.setPosition(changed);
      view.revealPositionInCenterIfOutsideViewport(changed);
      endBurst();
    },
    mark(problems) {
      const model = view.getModel();
      if (model) markProblems(monaco, model, problems);
    },
    goTo({ line, column }) {
      const position = { lineNumber: line, column };
      view.setPosition(position);
      view.revealPositionInCenterIfOutsideViewport(position, monaco.editor.ScrollType.Immediate);
      const model = view.getModel();
      if (!model) return;
      const range = rangeAt(model, line, column);
      arrival.set([
        { range, options: { isWholeLine: true, className: 'arrival-line' } },
        { range, options: { className: 'arrival-word' } },
      ]);
    },
    dispose() {
      rememberView();
      opener.dispose();
      view.dispose();
    },
  };
}
