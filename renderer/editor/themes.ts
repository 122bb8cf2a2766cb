import type { editor } from 'monaco-editor/editor';
import type { Theme } from '../viewport/types.ts';

/** The surfaces are those of `styles/themes.css`. Monaco takes literal colours only. */
const COLOURS = {
  dark: {
    ground: '#15171c',
    raised: '#23272e',
    edge: '#3b424d',
    line: '#2a2f37',
    text: '#e4e7ec',
    muted: '#8b95a5',
    accent: '#74a9ff',
    wash: '#4d8dff40',
    hover: '#ffffff0a',
    error: '#ff857d',
    warning: '#f0b44c',
    name: '#5fd0b5',
    attribute: '#c3b1f5',
    string: '#e6c08a',
    number: '#f2a283',
  },
  light: {
    ground: '#ffffff',
    raised: '#ffffff',
    edge: '#c3cad4',
    line: '#dfe3e9',
    text: '#1a1f29',
    muted: '#667082',
    accent: '#1b5bd0',
    wash: '#2364dc2b',
    hover: '#1018280a',
    error: '#c42b23',
    warning: '#935c00',
    name: '#0a7563',
    attribute: '#6b43b8',
    string: '#8a5500',
    number: '#b2431a',
  },
} satisfies Record<Theme, Record<string, string>>;

export const themeName = (theme: Theme): string => `muster-${theme}`;

function themeData(theme: Theme): editor.IStandaloneThemeData {
  const colours = COLOURS[theme];
  return {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      { token: '', foreground: colours.text },
      { token: 'comment', foreground: colours.muted, fontStyle: 'italic' },
      { token: 'delimiter', foreground: colours.muted },
      { token: 'keyword', foreground: colours.accent },
      { token: 'type', foreground: colours.name },
      { token: 'attribute.name', foreground: colours.attribute },
      { token: 'string', foreground: colours.string },
      { token: 'number', foreground: colours.number },
    ],
    colors: {
      focusBorder: colours.accent,
      'editor.background': colours.ground,
      'editor.foreground': colours.text,
      'editor.lineHighlightBackground': colours.hover,
      'editor.selectionBackground': colours.wash,
      'editorError.foreground': colours.error,
      'editorWarning.foreground': colours.warning,
      'editorIndentGuide.background1': colours.line,
      'editorIndentGuide.activeBackground1': colours.edge,
      'editorLineNumber.foreground': colours.muted,
      'editorLineNumber.activeForeground': colours.text,
      'editorWidget.background': colours.raised,
      'editorWidget.border': colours.edge,
      'editorSuggestWidget.selectedBackground': colours.wash,
      'editorSuggestWidget.selectedForeground': colours.text,
      'editorSuggestWidget.selectedIconForeground': colours.text,
      'editorSuggestWidget.focusHighlightForeground': colours.accent,
      'list.highlightForeground': colours.accent,
      'input.background': colours.ground,
    },
  };
}

export function defineThemes(editors: Pick<typeof editor, 'defineTheme'>): void {
  for (const theme of ['dark', 'light'] as const) editors.defineTheme(themeName(theme), themeData(theme));
}
