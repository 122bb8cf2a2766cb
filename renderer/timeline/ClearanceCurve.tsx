import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { plannedEvents } from '../../shared/recording/events.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { sameData } from '../store/same-data.ts';
import type { DrillInputs } from '../store/state.ts';
import { formatClock, formatWhole } from '../text/format.ts';
import { chartData, chartOptions } from './chart-options.ts';
import { Scrubber, type PlotArea } from './Scrubber.tsx';

const REDRAW_MS = 200;

function plotAreaOf({ bbox, scales }: uPlot): PlotArea {
  const [left, top, width, height] = [bbox.left, bbox.top, bbox.width, bbox.height].map(
    (pixels) => pixels / uPlot.pxRatio,
  );
  return { left, top, width, height, span: scales.x.max ?? 1 };
}

export function ClearanceCurve({ inputs }: { inputs: DrillInputs }): ReactNode {
  const { playback } = useStudio();
  const recorded = useStudioState(({ run, replay }) => (run ? undefined : replay?.outline.events));
  const events = useMemo(() => recorded ?? plannedEvents(inputs.site, inputs.scenario), [recorded, inputs]);
  const holder = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  const [area, setArea] = useState<PlotArea | null>(null);

  function showPoint(seconds: number | null): void {
    const point = seconds === null ? undefined : playback.curve().findLast((one) => one.seconds <= seconds);
    if (!readout.current) return;
    readout.current.textContent = point
      ? `${formatClock(point.seconds)} · ${formatWhole(point.inside)} inside · ${formatWhole(point.out)} out${point.sheltered > 0 ? ` · ${formatWhole(point.sheltered)} sheltered` : ''}`
      : '';
  }

  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    function onDraw(drawn: uPlot): void {
      const next = plotAreaOf(drawn);
      setArea((old) => (sameData(old, next) ? old : next));
    }
    const chart = new uPlot(chartOptions(element, onDraw), chartData(playback.curve()), element);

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
  }, [playback]);

  return (
    <div className="curve">
      <div>
        <div ref={holder} role="img" aria-label="Clearance curve: people inside and people out, over time" />
        {area && <Scrubber area={area} events={events} onHover={showPoint} />}
      </div>
      <span ref={readout} className="readout" />
    </div>
  );
}
