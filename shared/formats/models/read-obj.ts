// Wavefront OBJ. Only vertices and faces matter; every group and object is read, and no material file.
import earcut from 'earcut';
import type { Outcome } from '../../problems/problem.ts';
import { quoted } from '../text/wording.ts';
import { damaged, MOST_TRIANGLES, Soup, tooLarge, type Model } from './model.ts';

const MOST_CORNERS = 10_000;

export function readObj(text: string): Outcome<Model> {
  // Vertices first, since a face may name one that comes later.
  const points: number[] = [];
  for (const { words, line } of statements(text, 'v')) {
    if (words.length < 3) throw damaged('a vertex has fewer than three coordinates', line);
    if (points.length >= 9 * MOST_TRIANGLES) throw tooLarge();
    for (let axis = 0; axis < 3; axis++) points.push(coordinate(words[axis], line));
  }

  const soup = new Soup();
  for (const { words, line, verticesBefore } of statements(text, 'f')) {
    if (words.length > MOST_CORNERS)
      throw tooLarge(`${MOST_CORNERS.toLocaleString('en-GB')} corners on one face`);
    const corners = words.map((word) => {
      const index = Number(word.split('/', 1)[0]);
      const vertex = index < 0 ? verticesBefore + index : index - 1;
      if (Number.isInteger(vertex) && vertex >= 0 && vertex < points.length / 3) return vertex;
      throw damaged(`a face has the corner ${quoted(word)}, which is no vertex`, line);
    });
    const order = corners.length > 3 ? earcut(flattened(corners, points)) : corners.map((_, i) => i);
    for (let i = 0; i + 2 < order.length; i += 3) {
      soup.add(points, corners[order[i]], corners[order[i + 1]], corners[order[i + 2]]);
    }
  }
  return soup.finish({});
}

function coordinate(word: string, line: number): number {
  // Some exporters write the decimal comma of their locale.
  const value = Number(word.replace(',', '.'));
  if (Number.isNaN(value) && !/nan|inf/i.test(word))
    throw damaged(`${quoted(word)} is not a coordinate`, line);
  return value;
}

interface Statement {
  words: string[];
  line: number;
  verticesBefore: number;
}

/** The statements with one keyword, without comments, and with continued lines joined. */
function* statements(text: string, keyword: 'v' | 'f'): Generator<Statement> {
  let verticesBefore = 0;
  for (let start = 0, line = 1; start < text.length; line++) {
    const first = line;
    let statement = '';
    for (; ; line++) {
      const end = text.indexOf('\n', start);
      const whole = text.slice(start, end < 0 ? undefined : end);
      start = end < 0 ? text.length : end + 1;
      const comment = whole.indexOf('#');
      const piece = (comment < 0 ? whole : whole.slice(0, comment)).trim();
      // A backslash at the end of a name or a path continues nothing.
      const continued = piece.endsWith('\\') && (statement !== '' || /^[vf][\s\\]/.test(piece));
      statement += continued ? `${piece.slice(0, -1)} ` : piece;
      if (!continued || end < 0) break;
    }
    if (statement[1] !== ' ' && statement[1] !== '\t') continue;
    if (statement[0] === keyword) {
      yield {
        words: statement
          .slice(2)
          .trim()
          .split(/\s+/, MOST_CORNERS + 1),
        line: first,
        verticesBefore,
      };
    }
    if (statement[0] === 'v') verticesBefore++;
  }
}

/** The face as seen along the axis nearest to its normal, which is found by Newell's sum. */
function flattened(corners: number[], points: number[]): number[] {
  const at = (corner: number, axis: number): number =>
    points[3 * corners[corner % corners.length] + (axis % 3)] - points[3 * corners[0] + (axis % 3)];
  const normal = [0, 1, 2].map((axis) =>
    Math.abs(
      corners.reduce(
        (sum, _, i) => sum + at(i, axis + 1) * at(i + 1, axis + 2) - at(i, axis + 2) * at(i + 1, axis + 1),
        0,
      ),
    ),
  );
  const along = Math.max(0, normal.indexOf(Math.max(...normal)));
  return corners.flatMap((_, i) => [at(i, along + 1), at(i, along + 2)]);
}
