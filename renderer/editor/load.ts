import type * as Bundle from './bundle/monaco.ts';
import { defineThemes } from './themes.ts';

export type Monaco = typeof Bundle;

const addressOf = (file: string): string => new URL(`monaco/${file}`, document.baseURI).href;

function loadStyles(): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: addressOf('style.css'),
    });
    link.addEventListener('load', resolve);
    link.addEventListener('error', () => reject(new Error('Its styles could not be loaded.')));
    // First, so that the studio's own styles win.
    document.head.prepend(link);
  });
}

let loading: Promise<Monaco> | null = null;

/** Fetches Monaco from the studio's own files, the first time that an editor is shown. */
export function loadMonaco(): Promise<Monaco> {
  const code = (): Promise<Monaco> => import(/* @vite-ignore */ addressOf('monaco.js'));
  loading ??= Promise.all([code(), loadStyles()]).then(
    ([monaco]) => {
      defineThemes(monaco.editor);
      return monaco;
    },
    (cause: unknown) => {
      loading = null;
      throw cause;
    },
  );
  return loading;
}
