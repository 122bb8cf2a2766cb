import { error, fail, type Outcome } from '../problems/problem.ts';
import { binaryGroups } from './dxf/binary-groups.ts';
import { readDxf } from './dxf/read-dxf.ts';
import { textGroups } from './dxf/text-groups.ts';
import { readGeoJson } from './geojson/read-geojson.ts';
import { readGpx } from './gpx/read-gpx.ts';
import { pbfElements } from './osm/pbf-elements.ts';
import { readOsm } from './osm/read-osm.ts';
import { xmlElements } from './osm/xml-elements.ts';
import { CUT_OUT, MOST } from './plan/limits.ts';
import type { Plan, ReadOptions } from './plan/plan.ts';
import { decodeText, headOf } from './text/decode.ts';
import { readWkt } from './wkt/read-wkt.ts';

interface Codec {
  starts: RegExp;
  extension: RegExp;
  read: (text: string, fileName: string, options: ReadOptions) => Outcome<Plan>;
}

const CODECS: Codec[] = [
  { starts: /^(<[?!][^>]*>\s*)*<gpx\b/, extension: /\.gpx$/i, read: readGpx },
  {
    starts: /^</,
    extension: /\.(osm|xml)$/i,
    read(text, fileName) {
      const elements = xmlElements(text, fileName);
      return elements.ok ? readOsm(elements.value) : elements;
    },
  },
  { starts: /^\p{Cc}?[{[]/u, extension: /\.(geo)?json$/i, read: readGeoJson },
  {
    starts: /^(999\s*\n|0+\s*\n\s*SECTION)/i,
    extension: /\.dxf$/i,
    read: (text, fileName, options) => readDxf(textGroups(text), fileName, options),
  },
  {
    starts: /^["']?(SRID=\d+;\s*)?((MULTI)?(POLYGON|LINESTRING|POINT)|GEOMETRYCOLLECTION)[\sZM]*(\(|EMPTY)/i,
    extension: /\.e?wkt$/i,
    read: readWkt,
  },
];

const FORMATS = 'Muster reads DXF, OpenStreetMap (.osm, .pbf), GeoJSON, WKT, GPX, glTF and OBJ.';

/** Files that people bring by mistake: how they start, what they are, and the remedy. */
const BINARY_FILES: [RegExp, string, string][] = [
  [/^AC(10\d\d|[12]\.\d)/, 'a DWG drawing', 'Save it as a DXF in your CAD program.'],
  [/^(PK\p{Cc}{2}|\p{Cc}\x8b|BZh\d|7z\xbc\xaf|\xfd7zXZ)/u, 'a compressed archive', 'Unpack it first.'],
  [/^\p{Cc}\p{Cc}'\n/u, 'a shapefile', 'Convert it: ogr2ogr FILE.geojson FILE.shp'],
  [/^SQLite format 3/, 'a GeoPackage or another database', 'Convert it: ogr2ogr FILE.geojson FILE.gpkg'],
  [/^%PDF-/, 'a PDF', 'Ask for the drawing as a DXF.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture', 'Add it as an underlay in the studio, and draw over it.'],
];

const TEXT_FILES: [RegExp, string, string][] = [
  [
    /^(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)?<(!doctype\s+html|html|head|body|h1|title)\b/i,
    'a web page, perhaps the error page of a failed download',
    'Open it in a browser to see what it says, then download the plan again.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the real file with: git lfs pull'],
];

/** Tells the format by the content, and failing that by the extension. May throw a `Refusal`. */
export function readPlan(bytes: Uint8Array, fileName: string, options: ReadOptions): Outcome<Plan> {
  const refuse = (code: string, message: string, remedy: string): Outcome<Plan> =>
    fail([error({ code, subject: fileName, message, remedy })]);

  if (bytes.length > MOST.bytes) {
    const message = `The file is larger than ${MOST.bytes / 2 ** 20} MB.`;
    return refuse('import.tooLarge', message, CUT_OUT);
  }
  const head = headOf(bytes);
  if (head.startsWith('AutoCAD Binary DXF')) return readDxf(binaryGroups(bytes), fileName, options);
  if (/^.{6}OSMHeader/s.test(head)) return readOsm(pbfElements(bytes));
  const binary = BINARY_FILES.find(([signature]) => signature.test(head));
  if (binary) return refuse('import.unsupported', `The file is ${binary[1]}.`, binary[2]);

  const text = decodeText(bytes);
  const start = text.trimStart().slice(0, 2000);
  if (start === '') return refuse('import.empty', 'The file is empty.', 'Export or download the plan again.');
  const mistaken = TEXT_FILES.find(([signature]) => signature.test(start));
  if (mistaken) return refuse('import.unsupported', `The file is ${mistaken[1]}.`, mistaken[2]);

  const codec =
    CODECS.find(({ starts }) => starts.test(start)) ??
    CODECS.find(({ extension }) => extension.test(fileName));
  if (!codec) return refuse('import.unsupported', 'The file is not a plan in a known format.', FORMATS);
  return codec.read(text, fileName, options);
}
