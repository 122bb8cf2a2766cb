import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Progress } from '../../shared/problems/progress.ts';

interface SectionProps {
  title: string;
  /** Buttons beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Section({ title, tools, children }: SectionProps): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}

/** Values that are read, not edited. Rows without a value are left out. */
export function Facts({ rows }: { rows: [name: string, value: string | undefined | false][] }): ReactNode {
  return (
    <dl className="facts">
      {rows.map(
        ([name, value]) =>
          typeof value === 'string' && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  text: string;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, text, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon size={22} strokeWidth={1.5} />
      <strong>{title}</strong>
      <p>{text}</p>
      {children}
    </div>
  );
}

export function ProgressBar({ stage, fraction }: Progress): ReactNode {
  return (
    <label className="progress">
      <span>{stage}…</span>
      <progress value={fraction} />
    </label>
  );
}

interface RowProps {
  icon: LucideIcon;
  title: string;
  detail: string;
  chosen?: boolean;
  /** Without it, the row only informs. */
  onClick?: () => void;
}

export function Row({ icon: Icon, title, detail, chosen, onClick }: RowProps): ReactNode {
  const content = (
    <>
      <Icon size={14} />
      <span className="clipped" title={title}>
        {title}
      </span>
      <span className="detail">{detail}</span>
    </>
  );
  return onClick ? (
    <button type="button" className="row" aria-pressed={chosen} onClick={onClick}>
      {content}
    </button>
  ) : (
    <div className="row">{content}</div>
  );
}
