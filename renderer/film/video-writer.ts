import {
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
  type VideoCodec,
} from 'mediabunny';
import { FilmFailure, type FilePiece, type VideoFormat } from '../../shared/film/darkroom.ts';
import { error } from '../../shared/problems/problem.ts';

/** Each call returns what has been written since the last. */
export interface VideoWriter {
  addFrame(): Promise<FilePiece[]>;
  finish(): Promise<FilePiece[]>;
  abandon(): void;
}

/** Those that most players know come first. */
const CODECS: Record<VideoFormat['container'], VideoCodec[]> = {
  mp4: ['avc', 'vp9', 'av1'],
  webm: ['vp9', 'vp8', 'av1'],
};

/** A frame's time follows from its number, so it does not matter how long drawing takes. */
export async function startVideo(
  canvas: HTMLCanvasElement,
  { container, fps }: VideoFormat,
): Promise<VideoWriter> {
  const { width, height } = canvas;
  const quality = new Quality('high');
  const codec = await getFirstEncodableVideoCodec(CODECS[container], {
    width,
    height,
    quality,
    frameRate: fps,
  });
  if (!codec) {
    throw new FilmFailure(
      error({
        code: 'render.noEncoder',
        subject: container,
        message: `This browser cannot encode a .${container} video of ${width} × ${height} pixels.`,
        remedy: 'Choose a usual size, such as 1280 × 720, or the other kind of video.',
      }),
    );
  }
  const pieces: FilePiece[] = [];
  const write = ({ position, data }: StreamTargetChunk): void =>
    void pieces.push({ position, data: data.slice() });
  const output = new Output({
    format: container === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new StreamTarget(new WritableStream({ write })),
  });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: fps });
  await output.start();
  let frames = 0;
  return {
    async addFrame() {
      await source.add(frames++ / fps, 1 / fps);
      return pieces.splice(0);
    },
    async finish() {
      await output.finalize();
      return pieces.splice(0);
    },
    abandon() {
      if (output.state === 'started') void output.cancel();
    },
  };
}
