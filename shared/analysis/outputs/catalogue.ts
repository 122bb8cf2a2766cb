/** The open files that can be written from any trajectories. The keys are names on the command line. */
export const OUTPUTS = {
  pedpy: { title: 'Trajectories for PedPy', ending: '.txt' },
  jupedsim: { title: 'Trajectories for JuPedSim', ending: '.sqlite' },
  positions: { title: 'Trajectories as a table', ending: '.csv' },
  people: { title: 'Each person’s journey', ending: '.csv' },
  clearance: { title: 'Clearance curve', ending: '.csv' },
  flows: { title: 'Gates, lines and exits', ending: '.csv' },
  counts: { title: 'Their counts over time', ending: '.csv' },
  areas: { title: 'Measuring areas over time', ending: '.csv' },
  congestion: { title: 'Congested places', ending: '.csv' },
  geojson: { title: 'Maps, places and trails', ending: '.geojson' },
} as const;

export type OutputName = keyof typeof OUTPUTS;

export const OUTPUT_NAMES = Object.keys(OUTPUTS) as OutputName[];

/** These hold every position; the others come from the analysis. */
const TRAJECTORY_OUTPUTS = ['pedpy', 'jupedsim', 'positions'] as const;

export type TrajectoryOutput = (typeof TRAJECTORY_OUTPUTS)[number];

export const isTrajectoryOutput = (name: OutputName): name is TrajectoryOutput =>
  TRAJECTORY_OUTPUTS.some((known) => known === name);

/** The first output with the file's ending. */
export const outputFor = (file: string): OutputName | undefined =>
  OUTPUT_NAMES.find((name) => file.toLowerCase().endsWith(OUTPUTS[name].ending));
