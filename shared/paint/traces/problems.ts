import { counted, listed, quoted } from '../../formats/text/wording.ts';
import { error, warning, type Problem, type ProblemText } from '../../problems/problem.ts';

const about = (file: string, code: string, message: string, remedy: string, line?: number): ProblemText => ({
  code: `traces.${code}`,
  subject: file,
  file,
  message,
  remedy,
  ...(line !== undefined && { line }),
});

const tracks = (file: string, names: string[]): string =>
  `${counted(names.length, 'track')} of ${file} (${listed(names.map(quoted), 5)})`;

export const noColumns = (file: string): Problem =>
  error(
    about(
      file,
      'noColumns',
      `${file} is neither GPX nor a table with columns for latitude and longitude.`,
      'Save it as GPX, or as CSV with headings such as track, time, lat and lon.',
    ),
  );

export const tooManyCells = (file: string, line: number): Problem =>
  error(
    about(
      file,
      'tooManyCells',
      `The rows of ${file} have more cells than there are headings.`,
      'Give every column a heading. If the numbers have decimal commas, separate the cells with semicolons.',
      line,
    ),
  );

export const unreadableFixes = (file: string, count: number, line?: number): Problem =>
  warning(
    about(
      file,
      'unreadablePoints',
      `Left out ${counted(count, 'point')} of ${file} without a readable position.`,
      'Give latitude and longitude in degrees, such as 52.5163 and 13.3777.',
      line,
    ),
  );

export const unreadableTimes = (file: string, cell: string, line: number): Problem =>
  warning(
    about(
      file,
      'unreadableTime',
      `${quoted(cell)} in ${file} cannot be read as a time.`,
      'Write times as 2024-05-17 14:03:20, or in seconds.',
      line,
    ),
  );

export const noTracks = (file: string): Problem =>
  error(
    about(
      file,
      'noTracks',
      `${file} holds no track of two points or more.`,
      'Export the recorded tracks, not only waypoints.',
    ),
  );

export const notGeoreferenced = (file: string): Problem =>
  error(
    about(
      file,
      'notGeoreferenced',
      `${file} is in latitude and longitude, but the site is not tied to the earth.`,
      'Import the site from a map or with its coordinate system, set site.georeference, or give the traces as a CSV of x and y in the site’s metres.',
    ),
  );

export const outside = (file: string, names: string[], metres: number): Problem => {
  const away =
    metres < 1000 ? `${Math.ceil(metres)} m` : `${Math.round(metres / 1000).toLocaleString('en-GB')} km`;
  const nearest = Number.isFinite(metres) ? ` The nearest point is about ${away} away.` : '';
  return warning(
    about(
      file,
      'outside',
      `Left out ${tracks(file, names)} outside the site.${nearest}`,
      'If that is a surprise, check that latitude and longitude are not swapped, and check the site’s georeference.',
    ),
  );
};

export const vehicles = (file: string, names: string[]): Problem =>
  warning(
    about(
      file,
      'vehicle',
      `Left out ${tracks(file, names)} at the speed of a vehicle.`,
      'Nothing needs doing, unless they were walked: then check their times.',
    ),
  );

export const untimed = (file: string, names: string[]): Problem =>
  warning(
    about(
      file,
      'untimed',
      `Took ${tracks(file, names)} as walked, as there are no times to tell the speed by.`,
      'Export them with their times, or remove any that were driven.',
    ),
  );

export const sparse = (file: string, names: string[]): Problem =>
  warning(
    about(
      file,
      'sparse',
      `Left out ${tracks(file, names)} with points too few or too far apart to show a path on the site.`,
      'Record a point at least every half a minute.',
    ),
  );

export const nothingWalked = (file: string): Problem =>
  error(
    about(
      file,
      'nothingWalked',
      'No track was walked on the site, so there is no flow map to make.',
      'Choose traces of people walking inside the boundary.',
    ),
  );
