import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudio, useStudioState } from '../store/context.ts';

interface FoldProps {
  title: string;
  /** What is set inside, shown while it is folded. */
  summary: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A section for what is seldom changed. It stays as it was left, whichever item is shown in it. */
export function Fold({ title, summary, startsOpen = false, children }: FoldProps): ReactNode {
  const { store } = useStudio();
  const open = useStudioState(({ unfolded }) => unfolded.get(title) ?? startsOpen);
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <section className="section fold" aria-label={title} data-open={open}>
      <h2>
        <button
          type="button"
          aria-expanded={open}
          // Left with the focus, the button would take the space bar from Play.
          onMouseUp={(event) => event.currentTarget.blur()}
          onClick={() =>
            store.setState(({ unfolded }) => ({ unfolded: new Map(unfolded).set(title, !open) }))
          }
        >
          {title}
          <span className="detail clipped">{!open && summary}</span>
          <Chevron size={14} />
        </button>
      </h2>
      {open && children}
    </section>
  );
}
