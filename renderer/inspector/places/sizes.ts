import { lineLength } from '../../../shared/geometry/lines.ts';
import { polygonArea } from '../../../shared/geometry/measure.ts';
import { solid, type Point, type Ring } from '../../../shared/geometry/shapes.ts';
import { formatArea, formatNumber } from '../../text/format.ts';

export const lengthFact = (line: Point[]): [string, string] => [
  'Length',
  `${formatNumber(lineLength(line))} m`,
];

export const areaFact = (area: Ring): [string, string] => ['Area', formatArea(polygonArea(solid(area)))];
