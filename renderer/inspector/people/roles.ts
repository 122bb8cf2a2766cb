import type { Role } from '../../../shared/project/scenario.ts';

export const ROLE_OPTIONS: { value: Role; title: string; hint: string }[] = [
  { value: 'flee', title: 'Flee', hint: 'They leave the site, keeping away from every incident.' },
  { value: 'shelter', title: 'Shelter', hint: 'They go into a building.' },
  { value: 'watch', title: 'Watch', hint: 'They stand round the danger zone, and stay.' },
  { value: 'respond', title: 'Respond', hint: 'After a delay they go to an incident, and stay.' },
];
