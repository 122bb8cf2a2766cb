import { browseForPlan } from '../actions/importing.ts';
import { reconnect } from '../actions/link.ts';
import { showDialog } from '../actions/messages.ts';
import { browseForProject, openFolder } from '../actions/opening.ts';
import { downloadProject, save, saveAs } from '../actions/saving.ts';
import { grouped, isLinked, type Command } from './command.ts';
import { videoCommand } from './rendering.ts';

export const fileCommands: Command[] = [
  ...grouped('File', 'open', [
    {
      id: 'file.new',
      title: 'New Project…',
      shortcuts: ['CmdOrCtrl+N', 'Alt+N'],
      keywords: ['template'],
      enabled: isLinked,
      run: (studio) => showDialog(studio, { kind: 'new' }),
    },
    { id: 'file.open', title: 'Open…', shortcuts: ['CmdOrCtrl+O'], enabled: isLinked, run: browseForProject },
    {
      id: 'file.openRecent',
      title: 'Open Recent…',
      enabled: isLinked,
      run: (studio) => showDialog(studio, { kind: 'open' }),
    },
    {
      id: 'file.reload',
      title: 'Reload from Disk',
      keywords: ['revert'],
      enabled: (state) => isLinked(state) && state.folder !== null,
      async run(studio) {
        const { folder } = studio.store.getState();
        if (folder !== null) await openFolder(studio, folder);
      },
    },
  ]),
  ...grouped('File', 'save', [
    { id: 'file.save', title: 'Save', shortcuts: ['CmdOrCtrl+S'], enabled: isLinked, run: save },
    {
      id: 'file.saveAs',
      title: 'Save As…',
      shortcuts: ['CmdOrCtrl+Shift+S'],
      enabled: isLinked,
      run: saveAs,
    },
    {
      id: 'file.download',
      title: 'Download project.json',
      keywords: ['export', 'backup'],
      run: downloadProject,
    },
  ]),
  ...grouped('File', 'import', [
    {
      id: 'file.import',
      title: 'Import Plan…',
      shortcuts: ['CmdOrCtrl+I'],
      keywords: ['osm', 'geojson', 'dxf', 'map'],
      enabled: isLinked,
      run: browseForPlan,
    },
    {
      id: 'file.adjustImport',
      title: 'Adjust Import…',
      keywords: ['units', 'crs', 'layers'],
      enabled: (state) => isLinked(state) && state.lastImport !== null,
      run(studio) {
        const request = studio.store.getState().lastImport;
        if (request) showDialog(studio, { kind: 'import', request, problems: [] });
      },
    },
  ]),
  ...grouped('File', 'export', [
    {
      id: 'file.export',
      title: 'Export City…',
      keywords: ['gltf', 'glb', 'obj', 'dxf', 'cityjson', 'model'],
      enabled: isLinked,
      run: (studio) => showDialog(studio, { kind: 'export' }),
    },
    videoCommand,
  ]),
  ...grouped('File', 'link', [
    { id: 'file.reconnect', title: 'Reconnect', enabled: ({ link }) => link === 'down', run: reconnect },
  ]),
];
