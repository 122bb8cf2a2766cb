// The library's whole interface. It is shipped as it stands, so it imports nothing. Units are metres and seconds.

export interface Problem {
  severity: 'error' | 'warning';
  code: string;
  subject: string;
  message: string;
  remedy: string;
  file?: string;
  line?: number;
  column?: number;
}

/** Thrown for whatever the command line refuses with status 2. */
export declare class MusterError extends Error {
  constructor(problems: Problem[]);
  readonly problems: Problem[];
}

/** A project with its rules, layers and scripts. Only `openProject` and `createProject` make one. */
export interface Project {
  readonly name: string;
  readonly scenarios: readonly string[];
  readonly warnings: readonly Problem[];
}

/** `demo` stands for the built-in district. */
export declare function openProject(folder: string): Promise<Project>;

/** From what a `project.json` holds, and the files that it names, by their paths. */
export declare function createProject(json: unknown, files?: Record<string, Uint8Array>): Project;

/** As the flags of `muster run`. */
export interface DrillOptions {
  scenario?: string;
  people?: number;
  seed?: number;
  until?: number;
  preset?: 'measured' | 'design';
  walker?: string;
  router?: string;
  threads?: number;
}

export interface HeadCount {
  placed: number;
  out: number;
  sheltered: number;
  inside: number;
  trapped: number;
  staying: number;
}

/** The answer of `muster run --json`. Its further fields are there too, as the manual lists them. */
export interface DrillResult {
  engineVersion: number;
  status: 'cleared' | 'trapped' | 'timeLimit' | 'stopped';
  clearanceSeconds: number | null;
  simulatedSeconds: number;
  people: HeadCount;
  exits: Record<string, { count: number }>;
  gates: Record<string, { net: number; flow: number | null }>;
  problems: Problem[];
}

export interface Position {
  /** From 1. */
  id: number;
  /** In the project's coordinates. */
  x: number;
  y: number;
}

export interface Drill {
  readonly seconds: number;
  readonly finished: boolean;
  /** Advances by 0.05 s, or by so many seconds, or until the drill ends. */
  step(seconds?: number): void;
  /** Everybody who is on the ground, in order of id. */
  positions(): Position[];
  headCount(): HeadCount;
  /** The result so far. Its status is `stopped` until the drill has ended. */
  result(): DrillResult;
  /** Ends the drill's threads. A drill that has ended has done so itself. */
  dispose(): void;
}

export declare function startDrill(project: Project, options?: DrillOptions): Promise<Drill>;

export interface Walking extends Position {
  /** The velocity of the last step. */
  vx: number;
  vy: number;
  /** The unit vector in which the router points, or zero while they stand. */
  headingX: number;
  headingY: number;
  /** What they would walk at here, alone. */
  speed: number;
}

export interface Walker {
  /** By which `walker` names it. */
  name: string;
  /**
   * The velocity that a person wants for the next 0.05 s. `neighbours` are up to 20 people in sight within 2 m.
   * Muster then keeps them off walls, 0.22 m from each other and below 3 m/s.
   */
  steer(person: Walking, neighbours: Walking[]): [vx: number, vy: number];
}

/** Drills that use it run on one thread. */
export declare function registerWalker(walker: Walker): void;

/** Of real people. Only `readTracks` makes them. */
export interface Tracks {
  readonly people: number;
  readonly seconds: number;
  readonly warnings: readonly Problem[];
}

/** For what the file leaves open, as the flags of `muster score`. */
export interface TrackOptions {
  units?: 'm' | 'cm' | 'mm';
  frameRate?: number;
  layout?: 'petrack' | 'ucy' | 'obsmat';
  /** A file with the ids of one group on each line. */
  groups?: string;
}

export declare function readTracks(file: string, options?: TrackOptions): Promise<Tracks>;

export interface RunFigures {
  people: number;
  /** Gates, then counting lines. `flow` is the steady flow, and `spanSeconds` from the first passage to the last. */
  lines: { id: string; title: string; count: number; flow: number | null; spanSeconds: number | null }[];
  areas: { id: string; title: string; density: number | null; speed: number | null }[];
}

/** The answer of `muster rerun --json`. */
export interface Reruns {
  measured: RunFigures;
  /** `left` counts those who did not get out. */
  walkers: (RunFigures & { walker: string; status: DrillResult['status']; left: number })[];
  seed: number;
  problems: Problem[];
}

/** Lets each walker, by default all that are built in, walk the measured run on the project's site. */
export declare function rerun(
  project: Project,
  tracks: Tracks,
  options?: { walkers?: string[]; scenario?: string; seed?: number },
): Promise<Reruns>;

/** In metres. */
export interface Errors {
  entropy: number | null;
  stepError: number | null;
  displacement: number | null;
  finalDisplacement: number | null;
}

/** The answer of `muster score --json`, with the project as both `--site` and `--project`. */
export declare function score(
  project: Project,
  tracks: Tracks,
  options?: { walkers?: string[]; scenario?: string; freeSpeed?: number },
): { walkers: (Errors & { walker: string })[]; straightOn: Errors; problems: Problem[] };
