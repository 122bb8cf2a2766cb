import { useState, type ReactNode } from 'react';
import { isExportable } from '../../shared/exporting/choice.ts';
import type { ExportFormat, ExportOptions, Instancing } from '../../shared/exporting/types.ts';
import { runExport } from '../actions/exporting.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { counted } from '../text/format.ts';
import { SelectField, type Option } from '../ui/fields.tsx';
import { Modal } from './Modal.tsx';

const FORMATS: Option<ExportFormat>[] = [
  { value: 'gltf', title: 'glTF (.glb)' },
  { value: 'obj', title: 'Wavefront OBJ' },
  { value: 'dxf', title: 'DXF' },
  { value: 'cityjson', title: 'CityJSON' },
];

const USES: Record<ExportFormat, string> = {
  gltf: 'One textured file for Blender, game engines and the web, with a node for each building.',
  obj: 'For almost any 3D program. Its materials and textures are separate files.',
  dxf: 'For CAD: untextured faces on layers, over a plan that Muster can import again.',
  cityjson: 'For GIS: walls, roofs, windows and doors by name, in map coordinates if the site has them.',
};

const DETAILS: Option<ExportOptions['detail']>[] = [
  { value: 'full', title: 'Full detail' },
  { value: 'masses', title: 'Masses' },
];

const INSTANCINGS: Option<Instancing>[] = [
  { value: 'nodes', title: 'A node each (any reader)' },
  { value: 'gpu', title: 'GPU instances (three.js)' },
  { value: 'none', title: 'Merged (Blender)' },
];

export function ExportDialog(): ReactNode {
  const studio = useStudio();
  const { site } = useStudioState(projectOf);
  const selection = useStudioState((state) => state.selection);
  const [format, setFormat] = useState<ExportFormat>('gltf');
  const [detail, setDetail] = useState<ExportOptions['detail']>('full');
  const [instancing, setInstancing] = useState<Instancing>('nodes');
  const [whole, setWhole] = useState(true);

  const selected = selection.filter(isExportable);
  const scopes = [
    { value: true, title: `Whole site (${counted(site.buildings.length, 'building')})` },
    ...(selected.length > 0
      ? [{ value: false, title: `Selection (${counted(selected.length, 'item')})` }]
      : []),
  ];

  return (
    <Modal
      title="Export the city"
      onSubmit={() =>
        void runExport(studio, { format, detail, instancing, only: whole ? undefined : selected })
      }
      buttons={
        <button type="submit" className="button primary" data-first>
          Export
        </button>
      }
    >
      <SelectField label="Format" value={format} options={FORMATS} onCommit={setFormat} />
      <SelectField label="Include" value={whole} options={scopes} onCommit={setWhole} />
      <SelectField label="Detail" value={detail} options={DETAILS} onCommit={setDetail} />
      {format === 'gltf' && detail === 'full' && (
        <SelectField
          label="Repeated parts"
          value={instancing}
          options={INSTANCINGS}
          onCommit={setInstancing}
        />
      )}
      <p className="note">{USES[format]}</p>
    </Modal>
  );
}
