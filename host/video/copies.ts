// The videos that one page has sent. Each waits in a temporary folder until it or the page is closed.
import { mkdtempSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { discard } from '../delivery/write-together.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { probeVideo, type Video } from './probe.ts';

const gone = error({
  code: 'video.closed',
  subject: 'video',
  message: 'Muster no longer holds this video.',
  remedy: 'Save the trajectories that you have, and open it again.',
});

const FILE = 'video';

export class VideoCopies {
  private readonly copies = new Map<string, { folder: string; video?: Video }>();

  async append(id: string, bytes: Uint8Array): Promise<Outcome<null>> {
    try {
      const copy = this.copies.get(id) ?? { folder: mkdtempSync(join(tmpdir(), 'muster-video-')) };
      this.copies.set(id, copy);
      await appendFile(join(copy.folder, FILE), bytes);
      return succeed(null);
    } catch (fault) {
      return fail([fileProblem(fault, 'write', tmpdir())]);
    }
  }

  async open(id: string, name: string): Promise<Outcome<Video>> {
    const copy = this.copies.get(id);
    if (!copy) return fail([gone]);
    const probed = await probeVideo(join(copy.folder, FILE), name);
    if (probed.ok) copy.video = probed.value;
    return probed;
  }

  opened(id: string): Outcome<Video> {
    const video = this.copies.get(id)?.video;
    return video ? succeed(video) : fail([gone]);
  }

  async close(id: string): Promise<void> {
    const folder = this.copies.get(id)?.folder;
    this.copies.delete(id);
    if (folder !== undefined) await discard(folder);
  }

  async closeAll(): Promise<void> {
    await Promise.all(Array.from(this.copies.keys(), (id) => this.close(id)));
  }
}
