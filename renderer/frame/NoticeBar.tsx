import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { notify } from '../actions/messages.ts';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';

const ICONS = { done: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const PLAIN_MS = 5000;
const WITH_OFFER_MS = 15_000;

export function NoticeBar(): ReactNode {
  const studio = useStudio();
  const notice = useStudioState((state) => state.notice);

  // Good news goes by itself; bad news waits to be read.
  useEffect(() => {
    if (notice?.tone !== 'done') return undefined;
    const timer = setTimeout(() => notify(studio, null), notice.offer ? WITH_OFFER_MS : PLAIN_MS);
    return () => clearTimeout(timer);
  }, [studio, notice]);

  const Icon = ICONS[notice?.tone ?? 'done'];
  return (
    <div className="notices" role="status" aria-label="Notices">
      {notice && (
        <div className="notice">
          <Icon size={16} className={notice.tone} />
          <p>{notice.text}</p>
          {notice.offer && <CommandButton id={notice.offer} />}
          <button
            type="button"
            className="icon-button"
            aria-label="Dismiss"
            onClick={() => notify(studio, null)}
          >
            <X size={14} />
          </button>
        </div>
      )}
    </div>
  );
}
