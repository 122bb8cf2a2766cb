import { MonitorX, Pause, Play, RotateCcw } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import { useCallback, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Vantage } from '../../shared/film/darkroom.ts';
import { inOneLine } from '../../shared/problems/problem.ts';
import { counted, formatClock } from '../text/format.ts';
import { Button } from '../ui/buttons.tsx';
import { Empty } from '../ui/panel.tsx';
import { orbit, pan, zoom } from './moves.ts';
import './watch.css';
import type { Watcher, WatchState } from './watcher.ts';

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [0.05, 0],
  ArrowRight: [-0.05, 0],
  ArrowUp: [0, 0.05],
  ArrowDown: [0, -0.05],
};
const ZOOMS: Record<string, number | undefined> = { '+': 0.8, '=': 0.8, '-': 1.25 };

function Bar({ watcher }: { watcher: Watcher }): ReactNode {
  const { store } = watcher;
  const { programme, status, vantage, source } = useStore(store);
  if (!programme || !status) return <header />;
  const places: [string, Vantage][] = [
    ['Whole site', programme.overview],
    ...programme.views.map((view): [string, Vantage] => [view.name ?? view.id, view]),
  ];
  const playing = status.state === 'playing';
  return (
    <header>
      <h1 className="clipped">{programme.name}</h1>
      <Button
        label={playing ? 'Pause' : 'Play'}
        icon={playing ? Pause : Play}
        disabled={status.state === 'ended'}
        onClick={() => watcher.send({ kind: playing ? 'pause' : 'play' })}
      />
      <Button label="Restart" icon={RotateCcw} onClick={() => watcher.send({ kind: 'restart' })} />
      <p>
        {status.state === 'ended' && 'Ended at '}
        {formatClock(status.seconds)} · {counted(status.watchers, 'browser')} watching
      </p>
      <div className="field bare">
        <select
          aria-label="Your camera"
          value={places.findIndex(([, place]) => place === vantage)}
          onChange={({ target }) => store.setState({ vantage: places[Number(target.value)][1] })}
        >
          <option value={-1} hidden>
            Your own view
          </option>
          {places.map(([name], i) => (
            <option key={i} value={i}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <ToggleGroup.Root
        type="single"
        className="switch"
        aria-label="Who draws"
        value={source}
        onValueChange={(chosen: WatchState['source'] | '') =>
          chosen && store.setState({ source: chosen, trouble: null })
        }
      >
        <ToggleGroup.Item value="here">Draw Here</ToggleGroup.Item>
        <ToggleGroup.Item value="server">Receive Frames</ToggleGroup.Item>
      </ToggleGroup.Root>
    </header>
  );
}

export function WatchPage({ watcher }: { watcher: Watcher }): ReactNode {
  const { store, canvas } = watcher;
  const { shown, vantage, source, status, trouble } = useStore(store);
  const hold = useCallback((holder: HTMLElement | null) => holder?.append(canvas), [canvas]);
  const move = (change: (from: Vantage) => Vantage): void =>
    store.setState((state) => ({ vantage: state.vantage && change(state.vantage) }));

  function onPointerMove({ buttons, shiftKey, movementX, movementY, currentTarget }: PointerEvent): void {
    const [right, down] = [movementX, movementY].map((pixels) => pixels / currentTarget.clientHeight);
    if (buttons !== 0) move((from) => (buttons === 1 && !shiftKey ? orbit : pan)(from, right, down));
  }
  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    const [step, factor] = [ARROWS[key], ZOOMS[key]];
    if (step) move((from) => (shiftKey ? orbit : pan)(from, ...step));
    if (factor) move((from) => zoom(from, factor));
  }

  const complaint = trouble ?? (status ? inOneLine(status.problems) : undefined);
  return (
    <div className="watch">
      <Bar watcher={watcher} />
      <div
        ref={hold}
        className="watch-picture"
        role="application"
        aria-label="The drill. Arrow keys pan, and orbit with Shift. Plus and minus zoom."
        aria-busy={shown?.vantage !== vantage || shown.source !== source}
        data-seconds={shown?.seconds}
        tabIndex={0}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onContextMenu={(event) => event.preventDefault()}
        onWheel={({ deltaY }) => move((from) => zoom(from, 1.15 ** Math.sign(deltaY)))}
        {...{ onPointerMove, onKeyDown }}
      />
      {complaint ? (
        <div className="watch-notice" role="alert">
          <Empty icon={MonitorX} title="The drill cannot be shown" text={complaint} />
        </div>
      ) : (
        shown?.source !== source && (
          <p className="watch-notice" role="status">
            Building the city…
          </p>
        )
      )}
    </div>
  );
}
