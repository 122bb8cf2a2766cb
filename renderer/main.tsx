// First, so that Zod knows not to try `eval` before any schema is built.
import { inOneLine } from '../shared/problems/problem.ts';
import '../shared/project/zod.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import { Unplug } from 'lucide-react';
import { createRoot } from 'react-dom/client';
import { runAfterTyping } from './commands/keyboard.ts';
import { App } from './frame/App.tsx';
import { applyTheme, bindPage, preferredTheme } from './frame/page.ts';
import { pagePlatform } from './link/page-platform.ts';
import { startSession } from './link/session.ts';
import { listAutosaves } from './recovery/actions.ts';
import { keepAutosaving } from './recovery/autosave.ts';
import { watchFolder } from './recovery/watch-folder.ts';
import { Empty } from './ui/panel.tsx';

const theme = preferredTheme();
applyTheme(theme);

const root = createRoot(document.getElementById('root')!);
const started = await startSession({ platform: pagePlatform, theme, onMenuCommand: runAfterTyping });

if (started.ok) {
  bindPage(started.value);
  const autosaveNow = keepAutosaving(started.value);
  // Browsers slow a hidden page's timers, and may drop the page altogether.
  document.addEventListener('visibilitychange', autosaveNow);
  window.addEventListener('beforeunload', autosaveNow);
  watchFolder(started.value);
  void listAutosaves(started.value);
  root.render(<App studio={started.value} />);
} else {
  const reasons = inOneLine(started.problems);
  root.render(<Empty icon={Unplug} title="The studio could not start" text={reasons} />);
}
