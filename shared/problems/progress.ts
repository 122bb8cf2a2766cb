export interface Progress {
  /** What is being done, such as "Reading the plan". */
  stage: string;
  /** 0 to 1 of the whole job. */
  fraction: number;
}

export type OnProgress = (progress: Progress) => void;
