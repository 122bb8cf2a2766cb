import { Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { scenarioOf } from '../../store/selectors.ts';

/** Without daily life, an attractor's paint draws nobody. */
export function AttractorNote(): ReactNode {
  if (useStudioState((state) => scenarioOf(state)?.dailyLife !== undefined)) return null;
  return (
    <>
      <p className="note">This scenario has no daily life yet, so nobody comes.</p>
      <CommandButton id="drill.dailyLife" icon={Sun} label="Set Up Daily Life" />
    </>
  );
}
