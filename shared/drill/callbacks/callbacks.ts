// Tells each region's action who comes, stays and goes.
import { keyOf } from '../../maths/random.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { error, type Problem } from '../../problems/problem.ts';
import type { Region } from '../../project/layers.ts';
import type { Site } from '../../project/site.ts';
import { ColourTracker } from '../behaviour/colour-tracker.ts';
import { NEAR } from '../behaviour/rounds.ts';
import type { Ground } from '../ground/ground.ts';
import { UNPAINTED, type Coat } from '../paint/coats.ts';
import { CallbackFailure, type Action, type Post, type Scripts } from './action.ts';
import { busStop } from './actions/bus-stop.ts';
import { counter } from './actions/counter.ts';
import { crossing } from './actions/crossing.ts';
import { lift } from './actions/lift.ts';
import { trigger } from './actions/trigger.ts';
import type { MarkedRegion } from './regions.ts';
import { Station, type Network } from './station.ts';
import { Switches } from './switches.ts';

const BUILT_IN: Record<Exclude<Region['action'], 'script'>, (post: Post) => Action> = {
  busStop,
  lift,
  crossing,
  counter,
  trigger,
};

const startedWithoutScripts = (region: string): Problem =>
  error({
    code: 'callback.notLoaded',
    subject: region,
    message: `The region "${region}" has a script, but this drill was started without any.`,
    remedy: 'Restart the drill.',
  });

interface Makings extends Pick<Network, 'roster' | 'absences' | 'day' | 'ways' | 'groups'> {
  site: Site;
  ground: Ground;
  sights: { regions: readonly MarkedRegion[] };
  scripts: Scripts | undefined;
  key: number;
  /** Gives someone the way that suits what they are doing. */
  direct(person: number): void;
}

export class Callbacks {
  readonly stations = new Map<string, Station>();
  readonly switches: Switches;
  readonly trackers: ColourTracker[] = [];
  private readonly actions = new Map<string, Action>();
  private readonly paces = new Map<number, number>();
  /** The trackers that have a region which heeds those who come near, with their regions. */
  private readonly lookouts = new Map<ColourTracker, Region[]>();

  constructor(private readonly makings: Makings) {
    const { site, ground, sights, key } = makings;
    const { stations, paces } = this;
    const switches = (this.switches = new Switches(site));
    const network = { ...makings, frame: ground.frame, switches, stations, paces };
    for (const { region, place } of sights.regions) {
      stations.set(region.id, new Station(region, place, network, keyOf(key, `region ${region.id}`)));
    }
    for (const coat of new Set(sights.regions.map((marked) => marked.coat))) this.track(coat);
  }

  /** Makes the actions, which may already open and close things. */
  start(): void {
    const { scripts } = this.makings;
    for (const [id, station] of this.stations) {
      const { action } = station.region;
      const make = action === 'script' ? scripts : BUILT_IN[action];
      if (!make) throw new CallbackFailure(startedWithoutScripts(id));
      this.actions.set(id, make(station));
    }
  }

  get setsPaces(): boolean {
    return this.paces.size > 0;
  }

  paceOf(person: number): number {
    return this.paces.size === 0 ? 1 : (this.paces.get(person) ?? 1);
  }

  letsOff(region: string): boolean {
    return this.actions.get(region)?.letsOff?.() ?? true;
  }

  arrive(region: string, person: number): void {
    const action = this.actions.get(region);
    if (action?.arrive) return action.arrive(person);
    this.makings.roster.minds.sentOn[person] = 1;
    this.makings.direct(person);
  }

  /** `rows` hold everybody who is within `NEAR` of a region. */
  update(rows: Int32Array): void {
    for (const [tracker, regions] of this.lookouts) this.lookOut(tracker, regions, rows);
    for (const [id, action] of this.actions) {
      if (action.stay) for (const person of this.stations.get(id)?.peopleIn() ?? []) action.stay(person);
      action.tick?.();
    }
  }

  dispose(): void {
    for (const action of this.actions.values()) action.dispose?.();
    this.actions.clear();
  }

  private lookOut(tracker: ColourTracker, regions: Region[], rows: Int32Array): void {
    const { frame, world } = this.makings.roster.floor;
    const { id, triangle } = world.crowd;
    for (const row of rows) {
      if (triangle[row] === NOWHERE) continue;
      const x = frame.x[row] + NEAR * frame.headingX[row];
      const y = frame.y[row] + NEAR * frame.headingY[row];
      const ahead = tracker.entryAt(x, y);
      if (ahead !== UNPAINTED && ahead !== tracker.on[id[row]])
        this.actions.get(regions[ahead].id)?.near?.(id[row]);
    }
  }

  private track(coat: Coat): void {
    const { ground, roster } = this.makings;
    const { regions = [] } = coat.layer;
    const tracker = new ColourTracker(
      coat,
      regions,
      ground.frame,
      roster.members.length,
      (person, from, to, walkedIn) => {
        if (from !== UNPAINTED) this.leave(regions[from].id, person);
        if (to !== UNPAINTED) this.enter(regions[to].id, person, walkedIn);
      },
    );
    this.trackers.push(tracker);
    if (regions.some(({ action }) => action === 'crossing')) this.lookouts.set(tracker, regions);
  }

  private enter(region: string, person: number, walkedIn: boolean): void {
    const station = this.stations.get(region);
    if (!station) return;
    station.entered++;
    station.present.add(person);
    if (!station.since.has(person)) station.since.set(person, this.makings.roster.tick);
    this.actions.get(region)?.enter?.(person, walkedIn);
  }

  private leave(region: string, person: number): void {
    const station = this.stations.get(region);
    if (!station) return;
    station.present.delete(person);
    this.actions.get(region)?.leave?.(person);
    if (!station.isHeld(person)) station.since.delete(person);
  }
}
