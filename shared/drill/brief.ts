import type { City } from '../city/model/city.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { Profile } from '../project/profiles.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import type { Scripts } from './callbacks/action.ts';
import type { ThreadPool } from './loop/team.ts';
import type { Models } from './models.ts';
import type { Coat } from './paint/coats.ts';
import type { WalkerFiles } from './walker-files.ts';

/** All that a drill is made from. */
export interface Brief {
  site: Site;
  /** With every crowd listed. */
  scenario: Scenario;
  models: Models;
  walkerFiles: WalkerFiles;
  profiles: Profile[];
  coats: Coat[];
  files: ProjectFiles;
  city: City;
  people: number | undefined;
  /** The id of what stays closed, whatever events and callbacks say. */
  sealed: string | undefined;
  threads: ThreadPool | undefined;
  memory: number | undefined;
  scripts: Scripts | undefined;
}
