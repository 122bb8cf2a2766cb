// Buttons for what belongs to one row or one panel. Whatever a menu could offer is a command instead.
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface ButtonProps {
  label: string;
  icon: LucideIcon;
  disabled?: boolean;
  onClick: () => void;
}

export function Button({ label, icon: Icon, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className="button" {...rest}>
      <Icon size={14} />
      {label}
    </button>
  );
}

export function IconButton({ label, icon: Icon, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={14} />
    </button>
  );
}
