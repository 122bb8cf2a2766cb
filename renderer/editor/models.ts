import type { editor, IPosition, IRange, Uri } from 'monaco-editor/editor';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Monaco } from './load.ts';
import { changeBetween } from './text-change.ts';

/** A text as the studio holds it. */
export interface Source {
  path: string;
  text: string;
  /** Monaco's id for its language. */
  language: string;
}

export const pathOf = (uri: Uri): string => uri.path.slice(1);

/** Changes the model to say `text`. Gives where the change ends, or null if there was none. */
export function catchUp(monaco: Monaco, model: editor.ITextModel, text: string): IPosition | null {
  const [before, after] = [model.getValue(), text.replaceAll(/\r\n?/g, '\n')];
  if (before === after) return null;
  const change = changeBetween(before, after);
  const range = monaco.Range.fromPositions(
    model.getPositionAt(change.start),
    model.getPositionAt(change.end),
  );
  model.applyEdits([{ range, text: change.text }]);
  return model.getPositionAt(change.start + change.text.length);
}

/** The model of a source, up to date. Monaco needs one for each file that a definition leads to. */
export function modelOf(monaco: Monaco, { path, text, language }: Source): editor.ITextModel {
  const uri = monaco.Uri.from({ scheme: 'muster', path: `/${path}` });
  const model = monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, language, uri);
  // On every system, so that offsets agree with the studio's text.
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  catchUp(monaco, model, text);
  return model;
}

const WORD = /^(<\/?[^\s/>]*|[^\s=<>"']+\s*=\s*("[^"]*"|'[^']*')|[^\s<>"']+|.)/;

/** What a line and a column point at: a tag's name, an attribute, or else one word. */
export function rangeAt(model: editor.ITextModel, line: number, column: number): IRange {
  const start = model.validatePosition({ lineNumber: line, column });
  const rest = model.getLineContent(start.lineNumber).slice(start.column - 1);
  return {
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: start.lineNumber,
    endColumn: start.column + (WORD.exec(rest)?.[0].length ?? 0),
  };
}

export function markProblems(monaco: Monaco, model: editor.ITextModel, problems: readonly Problem[]): void {
  const markers = problems.map(({ severity, message, remedy, line = 1, column = 1 }) => ({
    severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    message: `${message} ${remedy}`,
    ...rangeAt(model, line, column),
  }));
  monaco.editor.setModelMarkers(model, 'muster', markers);
}
