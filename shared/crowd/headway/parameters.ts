/** `model.ts` gives their meanings, units and values. */
export type HeadwayParameters = Record<
  | 'size'
  | 'timeGap'
  | 'lane'
  | 'passing'
  | 'creep'
  | 'squeeze'
  | 'roomy'
  | 'crushing'
  | 'push'
  | 'pushRange'
  | 'elbow'
  | 'elbowRange'
  | 'shyness'
  | 'shynessRange'
  | 'sidestep'
  | 'sideWidth'
  | 'lookAhead'
  | 'overtake'
  | 'keepRight'
  | 'inertia',
  number
>;
