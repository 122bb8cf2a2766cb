import { Dialog } from 'radix-ui';
import { useState, type FormEvent, type KeyboardEvent, type ReactNode } from 'react';
import { showDialog } from '../actions/messages.ts';
import { useStudio } from '../store/context.ts';

interface SheetProps {
  className: string;
  /** Called in place of simply closing. A click outside then does nothing, as it would cost the user work. */
  onCancel?: () => void;
  children: ReactNode;
}

export function Sheet({ className, onCancel, children }: SheetProps): ReactNode {
  const studio = useStudio();
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onCancel ?? (() => showDialog(studio, null))}>
      <Dialog.Portal>
        <Dialog.Overlay className="veil" />
        <Dialog.Content
          className={className}
          aria-describedby={undefined}
          onInteractOutside={(event) => onCancel && event.preventDefault()}
          // Escape in a field gives up what was typed there, and no more.
          onEscapeKeyDown={(event) =>
            (event.target as HTMLElement).dataset.typing === 'true' && event.preventDefault()
          }
          onOpenAutoFocus={(event) => {
            const first = (event.currentTarget as HTMLElement).querySelector<HTMLElement>('[data-first]');
            if (!first) return;
            event.preventDefault();
            first.focus();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            // A dialog that follows this one, or whatever the user has since clicked, keeps the focus.
            if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
          }}
        >
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

interface ModalProps extends Omit<SheetProps, 'className'> {
  title: string;
  /** With room for a preview beside the fields. */
  wide?: boolean;
  /** Shown beside the buttons. */
  status?: string;
  cancelTitle?: string;
  /** They follow the one that cancels. */
  buttons?: ReactNode;
  onSubmit?: () => void;
}

/** Beside a preview, Enter in a field is for seeing what the value does. */
function keepOpen(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}

/** The control marked `data-first`, if any, gets the focus. */
export function Modal({
  title,
  wide,
  status,
  cancelTitle = 'Cancel',
  buttons,
  onSubmit,
  onCancel,
  children,
}: ModalProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onSubmit?.();
  }
  return (
    <Sheet className={wide ? 'dialog wide' : 'dialog'} onCancel={onCancel}>
      <form onSubmit={submit} onKeyDown={wide ? keepOpen : undefined}>
        <Dialog.Title>{title}</Dialog.Title>
        <div className="dialog-body">{children}</div>
        <footer>
          {status && <p role="status">{status}</p>}
          <Dialog.Close className="button">{cancelTitle}</Dialog.Close>
          {buttons}
        </footer>
      </form>
    </Sheet>
  );
}
