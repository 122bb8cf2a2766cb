// Hands figures over between the square's people and the extras, so that nobody is seen to come or go at its border.
import { Fate } from '../../crowd/crowd.ts';
import { length, ringContains } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Site } from '../../project/site.ts';
import type { Director } from '../behaviour/director.ts';
import { Acting } from '../behaviour/minds.ts';
import { SiteFrame } from '../ground/frame.ts';
import type { Carried } from '../loop/carried.ts';
import { carry } from '../loop/carry.ts';
import type { Simulation } from '../loop/simulation.ts';
import { REGROUP_TICKS } from '../loop/tasks.ts';
import { LineLog } from '../measuring/lines.ts';
import { NEVER } from '../population/members.ts';
import { isWithin, NOBODY, type Extras } from './extras.ts';

/** Metres inside the border from which an extra is taken over. Whoever leaves nearer to it than that walks on as one. */
const THRESHOLD = 2;

/** Ticks until someone who has left has no row any more, and can come back. */
const REST = 60;

/** m/s. Slower people are jostled, and keep the heading that they had. */
const WALKING = 0.3;

/** The square as it is being simulated. */
export interface Arena {
  square: Bounds;
  simulation: Simulation;
  director: Director;
  /** How many on its ground make it as busy as the streets round it. */
  usual: number;
}

export class Cast {
  /** Per person: the figure that they play, or `NOBODY`. */
  readonly figureOf: Int32Array;
  /** How many have walked out over the border. */
  departed = 0;
  /** Those who play nobody, and so count as out, and since when. */
  private readonly spares = new Map<number, number>();
  private onGround = 0;

  /** It sends off all but the usual number. */
  constructor(
    private readonly extras: Extras,
    private arena: Arena,
  ) {
    const { roster, absences } = arena.director;
    const people = roster.members.length;
    this.figureOf = new Int32Array(people).fill(NOBODY);
    roster.findRows();
    for (let person = 0, figure = 0; person < people; person++) {
      if ((figure + 1) * people <= (person + 1) * arena.usual || !roster.isFree(person)) {
        this.bind(person, figure++);
      } else {
        absences.begin(person, { where: 'away', place: '', exit: 0, dueTick: NEVER, points: [] });
        absences.end(person);
        this.spares.set(person, 0);
      }
    }
    this.track();
  }

  get spareCount(): number {
    return this.spares.size;
  }

  /** Does a tick of the square, by `step`, and of the extras. */
  step(step: () => void): void {
    const { square, simulation, director, usual } = this.arena;
    this.extras.walk(simulation.tick, square, !director.isCalm || this.onGround >= usual);
    const called = (simulation.tick + 1) % REGROUP_TICKS === 0 ? this.callIn() : [];
    step();
    for (const person of called) this.settle(person);
    this.track();
  }

  /** The drill as it goes on in another square. Whoever is in both keeps walking. */
  carriedTo(before: Site, after: Site): Carried {
    const carried = carry(this.arena.simulation);
    const { minds } = this.arena.director.roster;
    const [from, to] = [new SiteFrame(before), new SiteFrame(after)];
    const stays = (at: Point): boolean => ringContains(after.boundary, ...from.stored(at));
    const translated = (at: Point): Point => to.local(from.stored(at));
    const onGround = carried.onGround.flatMap((person) =>
      stays(person.at) ? [{ ...person, at: translated(person.at) }] : [],
    );
    const absent = new Map(
      [...minds.absent]
        .filter(([, { where, points }]) => where === 'indoors' && stays(points[0]))
        .map(([person, absence]) => [person, { ...absence, points: absence.points.map(translated) }]),
    );
    const kept = new Set([...onGround.map(({ id }) => id), ...absent.keys()]);
    const fate = carried.fate.map((own, person) =>
      kept.has(person) || own === Fate.sheltered ? own : Fate.out,
    );
    const exits = new Int32Array(after.exits.length);
    exits[0] = fate.filter((own) => own === Fate.out).length;
    return {
      ...carried,
      onGround,
      appeared: fate.map(() => 1),
      fate,
      exits,
      lines: after.gates.map(() => new LineLog()),
      minds: { ...minds, absent, stranded: new Map(), boarded: new Map() },
    };
  }

  /** `arena` was set up from `carriedTo`. Those who were left behind indoors come out as extras. */
  moveTo(arena: Arena): void {
    const { absent } = this.arena.director.roster.minds;
    const { fate } = arena.simulation.world.tallies;
    this.arena = arena;
    this.figureOf.forEach((figure, person) => {
      if (figure === NOBODY || fate[person] !== Fate.out || arena.director.roster.minds.absent.has(person))
        return;
      if (absent.get(person)?.where === 'away') this.departed++;
      this.release(person, absent.get(person)?.dueTick ?? this.extras.shownFrom[figure], -REST);
    });
    this.extras.gatherRound(arena.square);
    this.track();
  }

  private bind(person: number, figure: number): void {
    this.spares.delete(person);
    this.figureOf[person] = figure;
    this.extras.player[figure] = person;
  }

  private release(person: number, shownFrom: number, since: number): void {
    const { extras, figureOf } = this;
    extras.player[figureOf[person]] = NOBODY;
    extras.shownFrom[figureOf[person]] = shownFrom;
    figureOf[person] = NOBODY;
    this.spares.set(person, since);
  }

  /** Has a spare person wait to appear in the place of each extra that is in the square. */
  private callIn(): number[] {
    const { extras } = this;
    const { square, simulation, director } = this.arena;
    const { minds } = director.roster;
    const { fate, exits } = simulation.world.tallies;
    const rested = [...this.spares].flatMap(([person, since]) =>
      since + REST <= simulation.tick ? [person] : [],
    );
    let count = 0;
    for (let figure = 0; figure < extras.count && count < rested.length; figure++) {
      if (extras.player[figure] !== NOBODY || extras.shownFrom[figure] > simulation.tick) continue;
      if (!isWithin(square, extras.x[figure], extras.y[figure], -THRESHOLD)) continue;
      const person = rested[count++];
      const at = director.scene.ground.frame.local([extras.x[figure], extras.y[figure]]);
      this.bind(person, figure);
      [minds.acting[person], minds.sentOn[person]] = [Acting.dailyLife, 0];
      fate[person] = Fate.inside;
      exits[0]--;
      minds.bearings.set(person, extras.headingOf(figure));
      minds.absent.set(person, { where: 'riding', place: '', dueTick: 0, points: [at] });
    }
    return rested.slice(0, count);
  }

  /** If they found no room or no way, the extra walks on, and is tried again. */
  private settle(person: number): void {
    const { simulation, director } = this.arena;
    const { minds } = director.roster;
    const { fate, exits } = simulation.world.tallies;
    if (minds.stranded.delete(person) || minds.absent.get(person)?.place === '') {
      director.absences.end(person);
      fate[person] = Fate.out;
      exits[0]++;
      this.release(person, 0, -REST);
    }
  }

  /** Moves the figures to where their players are, and lets go of those whose players have crossed the border. */
  private track(): void {
    const { extras, figureOf } = this;
    const { square, simulation, director } = this.arena;
    const { world, frame, rows, tick } = simulation;
    const { id, triangle } = world.crowd;
    const { members, minds } = director.roster;
    for (const figure of figureOf) if (figure !== NOBODY) extras.shownFrom[figure] = NEVER;
    this.onGround = 0;
    for (let row = 0; row < rows; row++) {
      if (triangle[row] === NOWHERE) continue;
      const figure = figureOf[id[row]];
      this.onGround++;
      extras.shownFrom[figure] = 0;
      extras.x[figure] = world.origin[0] + frame.x[row];
      extras.y[figure] = world.origin[1] + frame.y[row];
      extras.speed[figure] = members[id[row]].freeSpeed;
      extras.role[figure] = minds.acting[id[row]];
      if (length(frame.vx[row], frame.vy[row]) > WALKING) extras.face(figure, frame.vx[row], frame.vy[row]);
    }
    figureOf.forEach((figure, person) => {
      if (figure === NOBODY || world.tallies.fate[person] !== Fate.out) return;
      if (isWithin(square, extras.x[figure], extras.y[figure], -THRESHOLD) || !extras.hasWayOn(figure))
        return;
      director.absences.end(person);
      this.release(person, tick, tick);
      this.departed++;
    });
  }
}
