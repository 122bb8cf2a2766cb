/** Pushes and sidesteps are weighed against the heading, whose length is 1. */
export interface HeadwayParameters {
  /** Metres between centres at which a queue stands still. */
  size: number;
  /** Seconds kept behind the one ahead. */
  timeGap: number;
  /** Metres off one's line within which someone is fully in the way. */
  lane: number;
  /** m/s gained for each metre by which they are farther off it. */
  passing: number;
  /** m/s at which whoever has the right of way presses on regardless. */
  creep: number;
  /** The same, against someone who comes the other way. */
  squeeze: number;
  /** How many people within a metre ahead, each weighed by nearness, do not slow one further. */
  roomy: number;
  /** How strongly those beyond that number do. */
  crushing: number;
  /** The push from someone at `size`, and the metres beyond that at which it ends. */
  push: number;
  pushRange: number;
  /** The sideways push that keeps files apart, and the metres at which it ends. */
  elbow: number;
  elbowRange: number;
  /** The sideways push from a wall that one touches, and the metres from there at which it ends. */
  shyness: number;
  shynessRange: number;
  /** The turn away from someone who crosses or stands in the way, within `sideWidth` metres of one's line. */
  sidestep: number;
  sideWidth: number;
  /** Metres ahead from which people sidestep; at most `SIGHT`. */
  lookAhead: number;
  /** The same, for someone who goes the same way, by the share that their free speed is lower. */
  overtake: number;
  /** Metres by which an oncoming person seems farther to the left, so that both keep right. */
  keepRight: number;
  /** How much each m/s of the last velocity counts, which smooths turns. */
  inertia: number;
}
