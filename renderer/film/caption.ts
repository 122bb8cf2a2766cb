// The clock, the head count, the legend and the map's credit, written on a picture.
import type { HeadCount } from '../../shared/drill/result.ts';
import { formatClock, formatNumber, formatWhole } from '../text/format.ts';
import type { Key } from '../viewport/people/colouring.ts';

export const CAPTION_FONT = "'Inter Variable', sans-serif";

interface Caption {
  seconds: number;
  people: HeadCount | null;
  key: Key | null;
  credit: string;
}

type Paper = CanvasRenderingContext2D;

/** Sizes below are for a picture of this size, and scale with it. */
const USUAL = { width: 960, height: 720 };
const MARGIN = 20;
const PADDING = 14;
const ROW = 20;
const MOST_ENTRIES = 12;

const INK = { text: '#ffffff', muted: '#c3cad4', card: '#121418cc' };

function card(paper: Paper, x: number, y: number, width: number, height: number): void {
  paper.fillStyle = INK.card;
  paper.beginPath();
  paper.roundRect(x, y, width, height, 8);
  paper.fill();
}

function write(
  paper: Paper,
  text: string,
  x: number,
  y: number,
  style: string,
  align: CanvasTextAlign = 'left',
): void {
  paper.font = `${style} ${CAPTION_FONT}`;
  paper.textAlign = align;
  paper.fillText(text, x, y);
}

/** The card keeps its width, so that it holds still while the numbers run. */
function writeClock(paper: Paper, seconds: number, people: HeadCount | null): void {
  const { inside = 0, out = 0, sheltered = 0, trapped = 0 } = people ?? {};
  const rows = Object.entries({ Inside: inside, Out: out, Sheltered: sheltered, Trapped: trapped }).filter(
    ([, count], i) => people && (i < 2 || count > 0),
  );
  const [width, left] = [168, MARGIN + PADDING];
  card(paper, MARGIN, MARGIN, width, 2 * PADDING + 28 + ROW * rows.length);
  paper.fillStyle = INK.text;
  write(paper, formatClock(seconds + 1e-6), left, MARGIN + PADDING + 13, '600 28px');
  for (const [i, [label, count]] of rows.entries()) {
    const y = MARGIN + PADDING + 42 + ROW * i;
    paper.fillStyle = INK.muted;
    write(paper, label, left, y, '14px');
    paper.fillStyle = INK.text;
    write(paper, formatWhole(count), MARGIN + width - PADDING, y, '500 14px', 'right');
  }
}

function writeScale(
  paper: Paper,
  { title, top: most, colourAt }: Key & { kind: 'scale' },
  bottom: number,
): void {
  const [width, height] = [170, 2 * PADDING + 52];
  const [left, top] = [MARGIN + PADDING, bottom - MARGIN - height];
  card(paper, MARGIN, top, width + 2 * PADDING, height);
  const ramp = paper.createLinearGradient(left, 0, left + width, 0);
  for (let stop = 0; stop <= 10; stop++) ramp.addColorStop(stop / 10, colourAt(stop / 10));
  paper.fillStyle = ramp;
  paper.fillRect(left, top + PADDING + 22, width, 10);
  paper.fillStyle = INK.text;
  write(paper, title, left, top + PADDING + 7, '600 14px');
  paper.fillStyle = INK.muted;
  write(paper, '0', left, top + PADDING + 46, '14px');
  write(paper, formatNumber(most / 2), left + width / 2, top + PADDING + 46, '14px', 'center');
  write(paper, `${formatNumber(most)}+`, left + width, top + PADDING + 46, '14px', 'right');
}

function writeList(paper: Paper, { title, entries }: Key & { kind: 'list' }, bottom: number): void {
  const more = entries.length > MOST_ENTRIES ? entries.length - MOST_ENTRIES + 1 : 0;
  const rows = entries.slice(0, entries.length - more).map(({ colour, name: label }) => ({
    colour,
    label: label.length > 32 ? `${label.slice(0, 31)}…` : label,
  }));
  if (more > 0) rows.push({ colour: 'transparent', label: `and ${more} more` });
  paper.font = `600 14px ${CAPTION_FONT}`;
  const widest = Math.max(
    paper.measureText(title).width,
    ...rows.map(({ label }) => 20 + paper.measureText(label).width),
  );
  const height = 2 * PADDING + ROW * (rows.length + 1) - 4;
  const [left, top] = [MARGIN + PADDING, bottom - MARGIN - height];
  card(paper, MARGIN, top, widest + 2 * PADDING, height);
  paper.fillStyle = INK.text;
  write(paper, title, left, top + PADDING + 7, '600 14px');
  for (const [i, { colour, label }] of rows.entries()) {
    const y = top + PADDING + 9 + ROW * (i + 1);
    paper.fillStyle = colour;
    paper.fillRect(left, y - 6, 12, 12);
    paper.fillStyle = INK.muted;
    write(paper, label, left + 20, y, '14px');
  }
}

export function writeCaption(paper: Paper, { seconds, people, key, credit }: Caption): void {
  const scale = Math.min(paper.canvas.width / USUAL.width, paper.canvas.height / USUAL.height);
  const [right, bottom] = [paper.canvas.width / scale, paper.canvas.height / scale];
  paper.save();
  paper.scale(scale, scale);
  paper.textBaseline = 'middle';
  writeClock(paper, seconds, people);
  if (key?.kind === 'scale') writeScale(paper, key, bottom);
  else if (key) writeList(paper, key, bottom);
  if (credit) {
    paper.font = `11px ${CAPTION_FONT}`;
    const width = paper.measureText(credit).width + 16;
    card(paper, right - width - 8, bottom - 28, width, 20);
    paper.fillStyle = INK.muted;
    write(paper, credit, right - 16, bottom - 18, '11px', 'right');
  }
  paper.restore();
}
