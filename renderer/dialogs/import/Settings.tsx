import type { ReactNode } from 'react';
import { UNITS, type ImportOptions, type PlanPreview, type Unit } from '../../../shared/importing/types.ts';
import { formatNumber } from '../../text/format.ts';
import { CheckField, NumberField, SelectField, TextField, type Option } from '../../ui/fields.tsx';

const UNIT_TITLES: Record<Unit, string> = {
  m: 'Metres',
  cm: 'Centimetres',
  mm: 'Millimetres',
  in: 'Inches',
  ft: 'Feet',
};

const METHODS: Option<ImportOptions['model']>[] = [
  { value: 'triangles', title: 'Triangles: keeps archways' },
  { value: 'depth', title: 'Depth image: from above' },
];

const UP_AXES: Option<ImportOptions['up']>[] = [
  { value: undefined, title: 'Automatic' },
  { value: 'y', title: 'Y' },
  { value: 'z', title: 'Z' },
];

interface Props {
  /** Null until the file has been read. */
  preview: PlanPreview | null;
  /** Those in force: the user's, over those that a revision takes from the earlier import. */
  options: ImportOptions;
  onChange: (change: ImportOptions) => void;
}

function Scale({ preview, options, onChange }: Props): ReactNode {
  const taken = !options.units && preview?.units.unit;
  const units: Option<Unit | undefined>[] = [
    { value: undefined, title: taken ? `Automatic: ${UNIT_TITLES[taken].toLowerCase()}` : 'Automatic' },
    ...UNITS.map((value) => ({ value, title: UNIT_TITLES[value] })),
  ];
  const isMap = preview?.format === 'osm' || preview?.format === 'gpx';
  const hasUnits =
    !preview || options.units || preview.units.unit || !preview.units.plausible || preview.format === 'model';
  return (
    <>
      {hasUnits && (
        <SelectField
          label="Units"
          value={options.units}
          options={units}
          onCommit={(chosen) => onChange({ units: chosen })}
        />
      )}
      {preview && <p className={preview.units.plausible ? 'note' : 'note doubtful'}>{preview.units.why}</p>}
      {!isMap && (
        <TextField
          label="Coordinates"
          hint="The coordinate system, such as EPSG:28992"
          placeholder={preview?.crs?.replace(/^\+proj.*/s, 'Local projection') ?? 'Local, or EPSG:…'}
          value={options.crs}
          onCommit={(text) =>
            onChange({ crs: text.replace(/^(?:epsg\s*:?\s*)?(\d+)$/i, 'EPSG:$1') || undefined })
          }
        />
      )}
    </>
  );
}

function ModelFields({ options, onChange }: Props): ReactNode {
  return (
    <>
      <SelectField
        label="Method"
        value={options.model ?? 'triangles'}
        options={METHODS}
        onCommit={(model) => onChange({ model })}
      />
      <SelectField label="Up axis" value={options.up} options={UP_AXES} onCommit={(up) => onChange({ up })} />
      <NumberField
        label="Cell size"
        placeholder="Automatic"
        value={options.cell}
        quantity={{ unit: 'm', min: 0.02, max: 2 }}
        onCommit={(cell) => onChange({ cell })}
        onClear={() => onChange({ cell: undefined })}
      />
    </>
  );
}

/** Only the settings that apply to the file's format. */
export function Settings(props: Props): ReactNode {
  const { preview, options, onChange } = props;
  const heights = preview?.heightProperties.map(({ name, median }) => ({
    value: name,
    title: `${name} (about ${formatNumber(median)} m)`,
  }));
  return (
    <>
      <Scale {...props} />
      {heights && heights.length > 0 && (
        <SelectField
          label="Height from"
          value={options.heightProperty}
          options={[{ value: undefined, title: 'Automatic' }, ...heights]}
          onCommit={(heightProperty) => onChange({ heightProperty })}
        />
      )}
      {preview?.format === 'model' && <ModelFields {...props} />}
      {preview?.format === 'osm' && (
        <CheckField
          label="Trees and street furniture"
          checked={options.furniture ?? false}
          onCommit={(furniture) => onChange({ furniture })}
        />
      )}
      {preview?.format === 'dxf' && (
        <div className="checks">
          <CheckField
            label="Hidden layers"
            checked={options.includeHidden ?? false}
            onCommit={(includeHidden) => onChange({ includeHidden })}
          />
          <CheckField
            label="Paper space"
            checked={options.includePaperSpace ?? false}
            onCommit={(includePaperSpace) => onChange({ includePaperSpace })}
          />
        </div>
      )}
    </>
  );
}
