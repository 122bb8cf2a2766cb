import { useEffect, useRef, type ReactNode } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useStudio, useStudioState } from '../store/context.ts';
import { formatClock, formatWhole } from '../text/format.ts';
import { chartData, chartOptions } from './chart-options.ts';

const REDRAW_MS = 200;

export function ClearanceCurve(): ReactNode {
  const { playback } = useStudio();
  const events = useStudioState(({ run, last }) => (run ?? last)?.inputs.scenario.events);
  const holder = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    function showPoint(index: number | null): void {
      const point = index === null ? undefined : playback.curve().at(index);
      if (!readout.current) return;
      readout.current.textContent = point
        ? `${formatClock(point.seconds)} · ${formatWhole(point.inside)} inside · ${formatWhole(point.out)} out${point.sheltered > 0 ? ` · ${formatWhole(point.sheltered)} sheltered` : ''}`
        : '';
    }
    const eventTimes = (events ?? []).map(({ at }) => at);
    const chart = new uPlot(
      chartOptions(element, eventTimes, showPoint),
      chartData(playback.curve()),
      element,
    );

    let redraw: number | undefined;
    const unsubscribe = playback.subscribeToCurve(() => {
      redraw ??= window.setTimeout(() => {
        redraw = undefined;
        chart.setData(chartData(playback.curve()));
      }, REDRAW_MS);
    });
    const observer = new ResizeObserver(() =>
      chart.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);

    return () => {
      unsubscribe();
      observer.disconnect();
      clearTimeout(redraw);
      chart.destroy();
    };
  }, [playback, events]);

  return (
    <div className="curve">
      <div ref={holder} role="img" aria-label="Clearance curve: people inside and people out, over time" />
      <span ref={readout} className="readout" />
    </div>
  );
}
