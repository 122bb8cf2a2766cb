import type { Darkroom, Layer, Share, Shot, Tally, Vantage } from './darkroom.ts';
import { joinByDepth } from './depth.ts';
import type { Footage } from './footage.ts';
import { frameCount, frameOf, type Storyboard } from './storyboard.ts';

interface Crew {
  /** Holds each finished picture. */
  lead: Darkroom;
  /** If there are any, they share the crowd out, and the lead draws only the city. */
  workers: readonly Darkroom[];
  /** Whether frames need their depth, even without workers. */
  depth: boolean;
  caption: boolean;
}

export interface Take {
  frame: number;
  vantage: Vantage;
  tally: Tally;
  /** Null unless there are workers, or depth was asked for. */
  layer: Layer | null;
}

const NOBODY: Share = { index: 2, of: 2 };

async function layerOf({ lead, workers }: Crew, shot: Shot): Promise<Layer> {
  if (workers.length === 0) return lead.layer(shot, { index: 0, of: 1 });
  const of = workers.length;
  const [city, ...parts] = await Promise.all([
    lead.layer(shot, NOBODY),
    ...workers.map((worker, index) => worker.layer(shot, { index, of })),
  ]);
  return joinByDepth(city, parts);
}

/** Makes each frame in turn. It is the lead's picture until the next is asked for. */
export async function* shoot(board: Storyboard, footage: Footage, crew: Crew): AsyncGenerator<Take> {
  for (let frame = 0; frame < frameCount(board); frame++) {
    const { seconds, vantage } = frameOf(board, frame);
    const shot = { ...(await footage(seconds)), vantage };
    const layer = crew.depth || crew.workers.length > 0 ? await layerOf(crew, shot) : null;
    if (layer) await crew.lead.paste(layer.colour);
    const tally = layer?.tally ?? (await crew.lead.draw(shot));
    if (crew.caption) await crew.lead.caption(seconds, shot.snapshot?.people ?? null);
    yield { frame, vantage, tally, layer };
  }
}
