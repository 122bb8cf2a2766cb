import { Compass, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { showStep, STEPS } from './tour.ts';

export function TourOffer(): ReactNode {
  const studio = useStudio();
  if (!useStudioState((state) => state.tour === 'offered')) return null;
  return (
    <Banner tone="offer" icon={Compass} onDismiss={() => showStep(studio, null)}>
      <p>
        <strong>Welcome to Muster.</strong> Model a city, fill it with people, and find out how it empties.
      </p>
      <CommandButton id="help.welcome" label="Projects and Templates" />
      <CommandButton id="help.tour" primary />
    </Banner>
  );
}

function Card({ step }: { step: number }): ReactNode {
  const studio = useStudio();
  const card = useRef<HTMLElement>(null);
  // Not a button, which would take the space bar from Play.
  useEffect(() => card.current?.focus(), [step]);
  const { title, text, about } = STEPS[step];
  const isLast = step === STEPS.length - 1;
  return (
    <section
      ref={card}
      tabIndex={-1}
      className="tour"
      aria-label="Tour"
      data-about={about}
      onKeyDown={(event) => event.key === 'Escape' && showStep(studio, null)}
    >
      <div aria-live="polite">
        <h2>{title}</h2>
        <p>{text}</p>
      </div>
      <button
        type="button"
        className="icon-button"
        aria-label="End the tour"
        onClick={() => showStep(studio, null)}
      >
        <X size={14} />
      </button>
      <footer>
        <span className="note">
          {step + 1} of {STEPS.length}
        </span>
        <button
          type="button"
          className="button"
          disabled={step === 0}
          onClick={() => showStep(studio, step - 1)}
        >
          Back
        </button>
        <button
          type="button"
          className="button primary"
          onClick={() => showStep(studio, isLast ? null : step + 1)}
        >
          {isLast ? 'Done' : 'Next'}
        </button>
      </footer>
    </section>
  );
}

/** It is no dialog: the studio works on beneath it. */
export function TourCard(): ReactNode {
  const step = useStudioState((state) => state.tour);
  return typeof step === 'number' && <Card step={step} />;
}
