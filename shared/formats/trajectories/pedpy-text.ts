const CHUNK_BYTES = 1 << 18;
/** Five numbers of at most 16 digits, with signs, decimals and spaces. */
const LONGEST_ROW = 120;

export const CSV_HEADINGS = 'id,frame,x,y,seconds';

const [LINE_FEED, SPACE, COMMA, MINUS, POINT, ZERO] = Array.from('\n ,-.0', (character) =>
  character.charCodeAt(0),
);

export interface TrajectoryWriter {
  /** Metres, written to the millimetre. */
  row(id: number, frame: number, x: number, y: number): void;
  /** Hands over what is still buffered. */
  flush(): void;
}

/** `sink` gets whole rows, and must be done with the bytes when it returns. */
type Sink = (bytes: Uint8Array) => void;

/** The text format that PedPy loads. */
export const pedpyTextWriter = (framesPerSecond: number, sink: Sink): TrajectoryWriter =>
  rowWriter(`# framerate: ${framesPerSecond}\n# id frame x/m y/m z/m\n`, SPACE, () => 0, sink);

/** The same rows from a video that has no scale. The header keeps them from passing for metres. */
export const pixelTextWriter = (framesPerSecond: number, sink: Sink): TrajectoryWriter =>
  rowWriter(`# framerate: ${framesPerSecond}\n# id frame x/px y/px z/px\n`, SPACE, () => 0, sink);

/** The same rows with commas, and the time in place of z. */
export const csvTrajectoryWriter = (framesPerSecond: number, sink: Sink): TrajectoryWriter =>
  rowWriter(`${CSV_HEADINGS}\n`, COMMA, (frame) => frame / framesPerSecond, sink);

/** A large drill has a hundred million rows, so digits go straight into one buffer. */
function rowWriter(
  header: string,
  gap: number,
  lastColumn: (frame: number) => number,
  sink: Sink,
): TrajectoryWriter {
  const bytes = new Uint8Array(CHUNK_BYTES);
  let length = new TextEncoder().encodeInto(header, bytes).written;

  function digits(whole: number, atLeast: number, then: number): void {
    let count = 1;
    for (let limit = 10; whole >= limit || count < atLeast; limit *= 10) count++;
    for (let at = length + count - 1, rest = whole; at >= length; at--) {
      const tens = Math.floor(rest / 10);
      bytes[at] = ZERO + (rest - tens * 10);
      rest = tens;
    }
    length += count;
    bytes[length++] = then;
  }

  function metres(value: number, then: number): void {
    const millimetres = Math.round(Math.abs(value) * 1000);
    if (!Number.isSafeInteger(millimetres)) throw new RangeError(`A position is ${value}.`);
    if (value < 0 && millimetres > 0) bytes[length++] = MINUS;
    const whole = Math.floor(millimetres / 1000);
    digits(whole, 1, POINT);
    digits(millimetres - whole * 1000, 3, then);
  }

  function flush(): void {
    sink(bytes.subarray(0, length));
    length = 0;
  }

  return {
    row(id, frame, x, y) {
      if (length > CHUNK_BYTES - LONGEST_ROW) flush();
      digits(id, 1, gap);
      digits(frame, 1, gap);
      metres(x, gap);
      metres(y, gap);
      metres(lastColumn(frame), LINE_FEED);
    },
    flush,
  };
}
