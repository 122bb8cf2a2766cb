import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import uPlot from 'uplot';
import { useStudioState } from '../../store/context.ts';
import { formatClock, formatRate } from '../../text/format.ts';
import { lookOf, TIME_STEPS } from './look.ts';

export interface Series {
  name: string;
  /** One of the theme's colours. */
  colour: 'out' | 'inside' | 'sheltered' | 'trapped' | 'text' | 'error';
  /** In rising order. */
  x: number[];
  y: number[];
}

export interface Plot {
  /** What the upright axis shows, with its unit. */
  title: string;
  /** What the other shows, if not the time. */
  across?: string;
  shape: 'line' | 'steps' | 'dots';
  series: Series[];
}

function optionsFor(
  element: HTMLElement,
  { across, shape, series }: Plot,
  onHover: (chart: uPlot) => void,
): uPlot.Options {
  const { colour, axis } = lookOf(element);
  const numbers: uPlot.Axis = { ...axis, values: (_, ticks) => ticks.map(formatRate) };
  const times: uPlot.Axis = { ...axis, incrs: TIME_STEPS, values: (_, ticks) => ticks.map(formatClock) };
  const paths = { line: undefined, steps: uPlot.paths.stepped?.({ align: 1 }), dots: () => null }[shape];
  const highest = series.reduce((most, { y }) => y.reduce((a, b) => Math.max(a, b), most), 0);
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { size: 6 } },
    scales: {
      x: { time: false, range: (_, __, max) => [0, (shape === 'dots' ? 1.05 : 1) * max || 1] },
      y: { range: [0, 1.05 * highest || 1] },
    },
    axes: [
      { ...(across ? numbers : times), size: 22, space: 44 },
      {
        ...numbers,
        size: 14 + 7 * Math.max(3, Math.round(highest).toLocaleString('en-GB').length),
        space: 22,
      },
    ],
    series: [
      {},
      ...series.map(({ colour: name }) => ({
        stroke: colour(name),
        fill: shape === 'steps' && series.length === 1 ? `${colour(name)}33` : undefined,
        width: 1.5,
        spanGaps: true,
        paths,
        points: { show: shape === 'dots', size: 4, width: 0, fill: `${colour(name)}aa` },
      })),
    ],
    hooks: { setCursor: [onHover] },
  };
}

/** It is drawn anew whenever `plot` is another object. */
export function Chart({ plot }: { plot: Plot }): ReactNode {
  const theme = useStudioState((state) => state.theme);
  const holder = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    function onHover({ cursor: { idx }, data }: uPlot): void {
      const [x, ...ys] = typeof idx === 'number' ? Array.from(data, (values) => values[idx]) : [];
      const values = ys.flatMap((y) => (typeof y === 'number' ? formatRate(y) : [])).join(' · ');
      const where = typeof x === 'number' ? (plot.across ? formatRate : formatClock)(x) : null;
      if (readout.current) readout.current.textContent = where === null ? '' : `${values} at ${where}`;
    }
    const data = uPlot.join(plot.series.map(({ x, y }) => [x, y]));
    const chart = new uPlot(optionsFor(element, plot, onHover), data, element);
    const observer = new ResizeObserver(() =>
      chart.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [plot, theme]);

  return (
    <figure className="chart">
      <figcaption>
        <span className="clipped">{plot.title}</span>
        <span ref={readout} />
      </figcaption>
      <div ref={holder} role="img" aria-label={`Chart: ${plot.title}, against ${plot.across ?? 'time'}`} />
      {(plot.across ?? plot.series.length > 1) && (
        <p>
          {plot.series.length > 1 &&
            plot.series.map(({ name, colour }) => (
              <span key={name} className="series" style={{ '--series': `var(--${colour})` } as CSSProperties}>
                {name}
              </span>
            ))}
          {plot.across && <span className="across">{plot.across}</span>}
        </p>
      )}
    </figure>
  );
}
