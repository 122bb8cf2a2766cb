import type { languages } from 'monaco-editor/editor';
import { DECLARATIONS, DETAILS, OPERATIONS } from '../../../shared/city/grammar/language.ts';

export const RULES_LANGUAGE = 'muster-rules';

/** The language's own elements get one colour, and the author's names another. */
export const TOKENS: languages.IMonarchLanguage = {
  unicode: true,
  keywords: ['Rules', ...Object.keys({ ...DECLARATIONS, ...OPERATIONS, ...DETAILS })],
  tokenizer: {
    root: [
      [/<!--/, 'comment', '@comment'],
      [/<[?!][^>]*>?/, 'comment'],
      [/<\/?/, 'delimiter', '@name'],
      [/[^<]+/, 'comment'],
    ],
    comment: [
      [/-->/, 'comment', '@pop'],
      [/[^-]+|-/, 'comment'],
    ],
    name: [
      [
        /[^\s<>/]+/,
        {
          cases: {
            '@keywords': { token: 'keyword', switchTo: '@tag' },
            '@default': { token: 'type', switchTo: '@tag' },
          },
        },
      ],
      [/./, { token: '@rematch', switchTo: '@tag' }],
    ],
    value: [
      [/"/, 'string', '@pop'],
      [/[^"]+/, 'string'],
    ],
    tag: [
      [/\/?>/, 'delimiter', '@pop'],
      [/</, '@rematch', '@pop'],
      [/"-?[\d.]+m?"/, 'number'],
      [/"/, 'string', '@value'],
      [/'[^']*'?/, 'string'],
      [/=/, 'delimiter'],
      [/[^\s=<>/"']+/, 'attribute.name'],
    ],
  },
};

const OPENING_TAG = /<[\p{L}_](?:"[^"]*"|[^<>"/])*>\s*$/u;

export const editingOf = ({ IndentAction }: typeof languages): languages.LanguageConfiguration => ({
  comments: { blockComment: ['<!--', '-->'] },
  brackets: [['(', ')']],
  autoClosingPairs: [
    { open: '"', close: '"', notIn: ['comment'] },
    { open: '(', close: ')', notIn: ['comment'] },
  ],
  autoCloseBefore: '/>" \t\n',
  onEnterRules: [
    { beforeText: OPENING_TAG, afterText: /^\s*<\//, action: { indentAction: IndentAction.IndentOutdent } },
    { beforeText: OPENING_TAG, action: { indentAction: IndentAction.Indent } },
  ],
});
