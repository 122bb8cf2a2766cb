// Hands the rule language to Monaco.
import type { editor, IRange, languages } from 'monaco-editor/editor';
import type { Monaco } from '../../editor/load.ts';
import { modelOf, pathOf } from '../../editor/models.ts';
import { filesOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { libraryOf } from '../library.ts';
import { completionsAt, type Offer } from './completion.ts';
import type { Library } from './definitions.ts';
import type { Span } from './markup.ts';
import { meaningAt } from './meaning.ts';
import { editingOf, RULES_LANGUAGE, TOKENS } from './syntax.ts';

const ICONS: Record<Offer['kind'], keyof typeof languages.CompletionItemKind> = {
  element: 'Keyword',
  shape: 'Class',
  terminal: 'Field',
  material: 'Constant',
  parameter: 'Property',
  value: 'Variable',
  attribute: 'Property',
  word: 'EnumMember',
  function: 'Function',
  file: 'Reference',
  snippet: 'Snippet',
};

const MOST_SWATCHES = 500;

function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
  return {
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}

/** An author's words must not become links or pictures. */
const asMarkdown = (text: string): string => text.replaceAll(/[!-/:-@[-`{-~]/g, '\\$&');

const colourProvider: languages.DocumentColorProvider = {
  provideDocumentColors: (model) =>
    [...model.getValue().matchAll(/#([\da-f]{2})([\da-f]{2})([\da-f]{2})\b/gi)]
      .slice(0, MOST_SWATCHES)
      .map((found) => {
        const [red, green, blue] = found.slice(1).map((digits) => parseInt(digits, 16) / 255);
        const range = rangeOf(model, { start: found.index, end: found.index + found[0].length });
        return { range, color: { red, green, blue, alpha: 1 } };
      }),
  provideColorPresentations(_, { color: { red, green, blue } }) {
    const digits = [red, green, blue].map((share) =>
      Math.round(255 * share)
        .toString(16)
        .padStart(2, '0'),
    );
    return [{ label: `#${digits.join('')}` }];
  },
};

export function teachRules(monaco: Monaco, { store }: Studio): void {
  const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;

  const around = ({ uri }: editor.ITextModel): [Library, string] => [
    libraryOf(filesOf(store.getState())),
    pathOf(uri),
  ];

  monaco.languages.register({ id: RULES_LANGUAGE });
  monaco.languages.setMonarchTokensProvider(RULES_LANGUAGE, TOKENS);
  monaco.languages.setLanguageConfiguration(RULES_LANGUAGE, editingOf(monaco.languages));
  monaco.languages.registerColorProvider(RULES_LANGUAGE, colourProvider);

  monaco.languages.registerCompletionItemProvider(RULES_LANGUAGE, {
    triggerCharacters: ['<', '/', '"'],
    provideCompletionItems(model, position) {
      const { offers, ...span } = completionsAt(...around(model), model.getOffsetAt(position));
      const range = rangeOf(model, span);
      return {
        suggestions: offers.map(({ label, kind, help, body }) => ({
          label: { label, description: kind },
          kind: CompletionItemKind[ICONS[kind]],
          documentation: help?.replaceAll('`', ''),
          insertText: body ?? label,
          insertTextRules: body ? CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          range,
          command: body?.includes('"$1"') ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
        })),
      };
    },
  });

  monaco.languages.registerHoverProvider(RULES_LANGUAGE, {
    provideHover(model, position) {
      const meaning = meaningAt(...around(model), model.getOffsetAt(position));
      if (!meaning) return null;
      const code = `\`\`\`\n${meaning.heading.replaceAll(/[\s`]+/g, ' ')}\n\`\`\``;
      const words = meaning.help ?? asMarkdown(meaning.remark ?? '');
      return { range: rangeOf(model, meaning), contents: [{ value: code }, { value: words }] };
    },
  });

  monaco.languages.registerDefinitionProvider(RULES_LANGUAGE, {
    provideDefinition(model, position) {
      const [library, shown] = around(model);
      const meaning = meaningAt(library, shown, model.getOffsetAt(position));
      if (!meaning?.definedAt) return null;
      const { file, offset } = meaning.definedAt;
      const text = library.textOf(file) ?? '';
      const target = modelOf(monaco, { path: file, text, language: RULES_LANGUAGE });
      const range = rangeOf(target, { start: offset, end: offset });
      return [{ uri: target.uri, range, originSelectionRange: rangeOf(model, meaning) }];
    },
  });
}
