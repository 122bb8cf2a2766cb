// The page that a hidden browser shows for `muster render` and `muster watch`.
import '../../shared/project/zod.ts';
import '@fontsource-variable/inter/wght.css';
import { serveDarkroom } from '../../shared/film/remote.ts';
import { socketAddress } from '../../shared/protocol/addresses.ts';
import { socketTransport } from '../../shared/protocol/transport.ts';
import { PageDarkroom } from './page-darkroom.ts';

const socket = new WebSocket(socketAddress(location.href));
socket.addEventListener('open', () =>
  serveDarkroom(new PageDarkroom(), socketTransport(socket), () => window.close()),
);
