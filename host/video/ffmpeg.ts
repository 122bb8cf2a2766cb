// Runs the system's ffmpeg on a video file.
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** Real containers only. A playlist could make ffmpeg read other files, and it takes any text for a film. */
const CONTAINERS =
  'mov,matroska,avi,mpegts,mpeg,mpegvideo,flv,asf,ogg,mxf,dv,nut,ivf,gif,apng,yuv4mpegpipe,h264,hevc,m4v,mjpeg';

const LOG_KEPT = 32_768;

export interface Ending {
  /** False if ffmpeg could not even be started. */
  started: boolean;
  ok: boolean;
  log: string;
}

interface Run {
  output: AsyncIterable<Buffer>;
  /** Never rejects. */
  ending: Promise<Ending>;
  stop(): void;
}

/** `before` are options for the input, `after` for the output, which is its first video stream. */
export function runFfmpeg(file: string, before: string[], after: string[]): Run {
  const input = [
    '-protocol_whitelist',
    'file',
    '-format_whitelist',
    CONTAINERS,
    '-i',
    `file:${resolve(file)}`,
  ];
  const words = ['-nostdin', '-hide_banner', '-nostats', ...before, ...input, '-map', '0:V:0', ...after, '-'];
  const child = spawn(process.env.MUSTER_FFMPEG || 'ffmpeg', words, {
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-LOG_KEPT)));
  const ending = new Promise<Ending>((answer) => {
    child.on('error', () => answer({ started: false, ok: false, log }));
    child.on('close', (status) => answer({ started: true, ok: status === 0, log }));
  });
  return { output: child.stdout, ending, stop: () => void child.kill('SIGKILL') };
}

export async function askFfmpeg(...order: Parameters<typeof runFfmpeg>): Promise<Ending & { bytes: Buffer }> {
  const { output, ending } = runFfmpeg(...order);
  const pieces: Buffer[] = [];
  for await (const piece of output) pieces.push(piece);
  return { ...(await ending), bytes: Buffer.concat(pieces) };
}
