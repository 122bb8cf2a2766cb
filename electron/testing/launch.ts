import { EventEmitter } from 'node:events';
import { symlinkSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { BUNDLE, until } from '../../host/testing/jobs.ts';
import { sandbox } from '../../host/testing/sandbox.ts';
import { PORT_REPLY, PORT_REQUEST } from '../../shared/protocol/addresses.ts';
import { createClient, type HostClient } from '../../shared/protocol/client.ts';
import { portTransport } from '../../shared/protocol/transport.ts';
import { startDesktop } from '../desktop.ts';
import { handOverPorts } from '../hand-over.ts';
import { asPagePort, type PortMain } from './ports.ts';
import { standIn } from './stand-in.ts';

/** A page's window, as the page and its preload share it. */
class Page extends EventEmitter {
  addEventListener = this.on.bind(this);

  postMessage(data: string, _origin: string, ports: unknown[] = []) {
    setImmediate(() => this.emit('message', { source: this, data, ports }));
  }
}

/** Starts the desktop shell on the stand-in, with the real job bundle and a one-line page. */
export async function launch({ platform = 'linux' as NodeJS.Platform, withProject = false } = {}) {
  const box = sandbox();
  box.write('dist/renderer/index.html', '<h1>Studio</h1>');
  symlinkSync(BUNDLE, box.at('dist/node'), 'junction');
  const folder = withProject ? box.addProject('yard') : undefined;
  const { electron, state, fetchPage } = standIn();
  await startDesktop(electron as never, {
    bundle: box.at('dist/node'),
    folder,
    places: box.places,
    platform,
  });
  onTestFinished(async () => {
    electron.app.quit();
    await until(() => state.exited);
  });
  const [window] = state.windows;
  const contents = window.webContents;

  /** Loads the page afresh: runs the preload, then links as the studio does. */
  function loadPage() {
    const page = new Page();
    const send = (channel: string) =>
      electron.ipcMain.emit(channel, { sender: contents, senderFrame: contents.mainFrame });
    contents.renderer = new EventEmitter();
    handOverPorts(Object.assign(contents.renderer, { send }) as never, page);
    return new Promise<HostClient>((resolve) => {
      page.on('message', ({ data, ports }: { data: string; ports: PortMain[] }) => {
        if (data === PORT_REPLY) resolve(createClient(portTransport(asPagePort(ports[0]))));
      });
      page.postMessage(PORT_REQUEST, '*');
    });
  }
  const client = await loadPage();
  return { ...box, electron, state, fetchPage, window, contents, folder, loadPage, client };
}
