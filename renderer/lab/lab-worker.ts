// Mapping a district and trying every configuration on it would freeze the page.
import type { Ground } from '../../shared/drill/ground/ground.ts';
import { labGround } from '../../shared/lab/lab.ts';
import { pictureOf, type Picture, type Subject } from '../../shared/lab/picture.ts';
import { rankConfigurations, type Ranking } from '../../shared/lab/ranking.ts';
import type { Settings } from '../../shared/navigation/adaptive/settings.ts';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { Site } from '../../shared/project/site.ts';

export interface Work {
  picture: { question: Subject; answer: Picture };
  ranking: { question: Settings; answer: Ranking };
}

/** A worker is only ever asked about one site. */
type Request = {
  [Kind in keyof Work]: { site: Site; kind: Kind; question: Work[Kind]['question'] };
}[keyof Work];

export type Reply<Answer> = { progress: Progress } | { outcome: Outcome<Answer> };

let ground: Ground | undefined;

self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
  ground ??= labGround(data.site);
  const outcome =
    data.kind === 'picture'
      ? pictureOf(ground, data.question)
      : rankConfigurations(ground.mesh, data.question, (progress) => self.postMessage({ progress }));
  self.postMessage({ outcome });
});
