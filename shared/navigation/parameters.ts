/** A number that users may set for a walker or a router. */
export interface Parameter {
  /** What holds unless a scenario says otherwise. */
  value: number;
  min: number;
  max: number;
  /** Empty for a pure number. */
  unit: string;
  /** Without a full stop, as `source` follows. */
  meaning: string;
  /** Where `value` comes from. */
  source: string;
}

/** What it returns describes parameters that share a source. */
export const takenFrom =
  (source: string) =>
  (value: number, unit: string, [min, max]: number[], meaning: string): Parameter => ({
    value,
    min,
    max,
    unit,
    meaning,
    source,
  });

/** A choice that users may make for one. */
interface Choice extends Pick<Parameter, 'meaning' | 'source'> {
  value: string;
  options: readonly string[];
}

export type Parameters = Record<string, Parameter | Choice>;

/** One value for each parameter. */
export type Values<P extends Parameters = Parameters> = { [Name in keyof P]: P[Name]['value'] };

/** What walkers and routers have in common. */
export interface Model<P extends Parameters = Parameters> {
  name: string;
  /** One sentence for whoever chooses among them. */
  summary: string;
  parameters: P;
}
