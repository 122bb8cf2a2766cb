import { Download, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/controls.tsx';
import { useStudioState } from '../store/context.ts';
import { Banner } from '../ui/Banner.tsx';

export function LinkBanner(): ReactNode {
  const link = useStudioState((state) => state.link);
  if (link === 'up') return null;
  return (
    <Banner tone="error" icon={Unplug}>
      <p>
        <strong>The link to Muster is down.</strong> Your work is still in this window. Reconnect, or start
        Muster again to recover its last autosave. The download has every change.
      </p>
      <CommandButton id="file.download" icon={Download} />
      <CommandButton id="file.reconnect" primary />
    </Banner>
  );
}
