import { spawn } from 'node:child_process';

/** None of these goes through a shell, so an address stays one argument. */
function openerFor(platform: NodeJS.Platform): [command: string, ...args: string[]] {
  if (platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Asks the system to show an address in the default browser, which then outlives us. */
export function openInBrowser(url: string, onFailure: () => void): void {
  const [command, ...args] = openerFor(process.platform);
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', onFailure)
    .on('exit', (status) => status !== 0 && onFailure())
    .unref();
}
