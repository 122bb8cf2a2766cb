import type { Workspace } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

interface Step {
  title: string;
  text: string;
  workspace: Workspace;
  /** The part of the frame that is outlined. */
  about: 'stage' | 'panel' | 'dock' | 'palette';
}

export const STEPS: Step[] = [
  {
    title: 'The site',
    text: 'Drag to pan, scroll to zoom, and drag with the right button to orbit. Draw with the tools, or drop a plan, a map or a 3D model anywhere in the window.',
    workspace: 'Site',
    about: 'stage',
  },
  {
    title: 'Rules shape the buildings',
    text: 'A rule file turns footprints into facades, roofs and doors. The city follows as you type.',
    workspace: 'Rules',
    about: 'panel',
  },
  {
    title: 'Paint steers people',
    text: 'Layers mark the ground that people cannot cross, would rather avoid, or are drawn to.',
    workspace: 'Paint',
    about: 'panel',
  },
  {
    title: 'Run a drill',
    text: 'A scenario, on the left, says who is there and what happens. Down here, Space plays and pauses, and M runs at full speed.',
    workspace: 'Drill',
    about: 'dock',
  },
  {
    title: 'Read the results',
    text: 'When a drill ends, its clearance time, queues and flows are here. A study repeats it with many seeds, and a report writes it up.',
    workspace: 'Results',
    about: 'panel',
  },
  {
    title: 'Find anything',
    text: 'Commands searches all that Muster can do, and F1 lists the shortcuts. The house beside it leads to your projects and the templates.',
    workspace: 'Site',
    about: 'palette',
  },
];

/** Null ends the tour, or declines it. Either way it is not offered again. */
export function showStep({ store, host }: Studio, step: number | null): void {
  if (typeof store.getState().tour !== 'number') void host.call('session.tourSeen', null);
  store.setState(step === null ? { tour: null } : { tour: step, workspace: STEPS[step].workspace });
}
