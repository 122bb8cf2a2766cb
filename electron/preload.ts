import { ipcRenderer } from 'electron';
import { handOverPorts, type PageWindow } from './hand-over.ts';

declare const window: PageWindow;

handOverPorts(ipcRenderer, window);
