import { X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface BannerProps {
  tone: 'offer' | 'warning' | 'error';
  icon: LucideIcon;
  onDismiss?: () => void;
  /** A paragraph, and then buttons. */
  children: ReactNode;
}

/** A strip above the workspace. Unlike a dialog, it never stands in the way. */
export function Banner({ tone, icon: Icon, onDismiss, children }: BannerProps): ReactNode {
  return (
    <div className="banner" data-tone={tone} role={tone === 'offer' ? 'status' : 'alert'}>
      <Icon size={16} />
      {children}
      {onDismiss && (
        <button type="button" className="icon-button" aria-label="Hide this message" onClick={onDismiss}>
          <X size={14} />
        </button>
      )}
    </div>
  );
}
