/**
 * @typedef {object} Computer
 * @property {string} platform
 * @property {Record<string, string | undefined>} env
 * @property {() => string | null} findElectron The path of its binary, if that is here.
 * @property {() => string | null} downloadElectron Why it failed, if it did.
 * @property {(binary: string) => Promise<{ status: number, seconds: number }>} runElectron
 * @property {(args: string[]) => Promise<void>} runCommand
 * @property {(text: string) => void} say
 */

/** An Electron that fails sooner than this never got its window up. */
const START_SECONDS = 10;

/**
 * @param {Pick<Computer, 'platform' | 'env'>} computer
 * @returns {boolean}
 */
function hasDisplay({ platform, env }) {
  if (platform === 'win32' || platform === 'darwin') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/**
 * @param {Computer} computer
 * @returns {Promise<number | string>} Electron's exit status, or why it cannot be used.
 */
async function tryElectron({ findElectron, downloadElectron, runElectron, say }) {
  if (!findElectron()) {
    say('Downloading Electron, which is needed only once…');
    const failure = downloadElectron();
    if (failure) return `Electron could not be downloaded (${failure})`;
  }
  const binary = findElectron();
  if (!binary) return "Electron's download holds no program for this computer";

  say('Opening the studio in Electron, as its program is here.');
  const { status, seconds } = await runElectron(binary);
  return status !== 0 && seconds < START_SECONDS ? `Electron could not start (status ${status})` : status;
}

/**
 * Opens the studio in the best shell that this computer has, saying which and why.
 * @param {Computer} computer
 * @returns {Promise<number | undefined>} Electron's exit status. The command sets its own.
 */
export async function openStudio(computer) {
  if (!hasDisplay(computer)) {
    computer.say('There is no display for Electron, so the studio is served to a browser.');
    await computer.runCommand(['serve']);
    return undefined;
  }
  const outcome = await tryElectron(computer);
  if (typeof outcome === 'number') return outcome;
  computer.say(`${outcome}, so the studio opens in your browser.`);
  await computer.runCommand(['serve', '--open']);
  return undefined;
}
