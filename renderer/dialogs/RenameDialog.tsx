import { useState, type ReactNode } from 'react';
import type { Dialog } from '../store/state.ts';
import { Modal } from './Modal.tsx';

export function RenameDialog({ title, name, complain, answer }: Dialog & { kind: 'rename' }): ReactNode {
  const [typed, setTyped] = useState(name);
  const complaint = complain(typed.trim());
  return (
    <Modal
      title={title}
      onSubmit={() => complaint === null && answer(typed.trim())}
      buttons={
        <button type="submit" className="button primary" disabled={complaint !== null}>
          Rename
        </button>
      }
    >
      <label className="field">
        <span>Name</span>
        <span className="input" data-invalid={complaint !== null}>
          <input value={typed} spellCheck={false} onChange={(event) => setTyped(event.target.value)} />
        </span>
      </label>
      {complaint && (
        <p className="complaint" role="alert">
          {complaint}
        </p>
      )}
    </Modal>
  );
}
