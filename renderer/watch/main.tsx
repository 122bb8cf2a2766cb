// The page of `muster watch`.
import '../../shared/project/zod.ts';
import '@fontsource-variable/inter/wght.css';
import '../styles/index.css';
import { createRoot } from 'react-dom/client';
import { socketAddress } from '../../shared/protocol/addresses.ts';
import { socketTransport } from '../../shared/protocol/transport.ts';
import { Watcher } from './watcher.ts';
import { WatchPage } from './WatchPage.tsx';

if (matchMedia('(prefers-color-scheme: light)').matches) document.documentElement.dataset.theme = 'light';

const source = new URLSearchParams(location.search).has('frames') ? 'server' : 'here';
const watcher = new Watcher(socketTransport(new WebSocket(socketAddress(location.href))), source);
createRoot(document.getElementById('root')!).render(<WatchPage watcher={watcher} />);
