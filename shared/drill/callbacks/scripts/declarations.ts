/** What a script can use, as the editor shows it. Scripts rely on it for ever: only add to it. */
export const DECLARATIONS = `
/** Metres east and north, in the project's coordinates. */
type Point = [x: number, y: number];

/** What a person is doing. "leave" is a plain drill, without an incident that they know of. */
type Role = 'leave' | 'flee' | 'shelter' | 'watch' | 'respond' | 'dailyLife';

/** One person, and always the same object. What is asked of someone who is off the ground does nothing. */
interface Person {
  /** From 1, as in trajectories. */
  readonly id: number;
  /** Where they are, the ids of their crowd or building and of their profile, and their role. Null off the ground. */
  describe(): { at: Point; group: string; profile: string; role: Role } | null;
  /** They stand still until they are released, alarmed or sent elsewhere. */
  hold(): void;
  /** They walk to a spot in this region, and are held there. */
  seat(): void;
  /** They go on their way. */
  release(): void;
  /** Whether a callback is holding them. */
  isHeld(): boolean;
  /** They walk straight to a point, and then on. False if something is in the way. */
  walkTo(at: Point): boolean;
  /** From now on they walk at this share of their own speed, from 0.05 to 2. */
  setPace(factor: number): void;
  /** They head for the exit, assembly area or region with this id. False if no way leads there. */
  sendTo(id: string): boolean;
  /** They leave the site here, as by bus, and count as out under this region's id. */
  takeOut(): void;
  /** They are off the ground for so many seconds, as in a lift, and step out in a region. False if they cannot. */
  carry(regionId: string, seconds: number): boolean;
  /** Counts them as served by this region, with their wait since they came. */
  serve(): void;
}

/** The painted region that runs this script. */
declare const region: {
  /** Its id, which tells apart the regions that share a script. */
  readonly id: string;
  /** Someone has come into it. "walkedIn" is false if they started or appeared there. */
  onEnter(handler: (person: Person, walkedIn: boolean) => void): void;
  /** Four times a second, for each person in it. */
  onStay(handler: (person: Person) => void): void;
  /** Someone is half a metre clear of it, or has left the ground. */
  onLeave(handler: (person: Person) => void): void;
  /** Someone who was heading for it has come. Without this handler, they go on to any exit. */
  onArrive(handler: (person: Person) => void): void;
  /** Four times a second, after the stay handlers. */
  onTick(handler: () => void): void;
  /** Those who are in it, in the order in which they came. */
  people(): Person[];
  /** Adds 1, or an amount, to a count that the result lists under this name. */
  count(name: string, amount?: number): void;
  /** Shows a word on the region while the drill plays. An empty one takes it away. */
  show(signal: string): void;
};

/** The rest of the drill. */
declare const drill: {
  /** Simulated seconds since the start. */
  now(): number;
  /** Those who are in the region with this id, in the order in which they came. */
  peopleIn(regionId: string): Person[];
  /** Those within so many metres of a point, by id. */
  peopleNear(at: Point, metres: number): Person[];
  /** Opens the gate, exit or assembly area with this id. */
  open(id: string): void;
  /** Closes the gate, exit or assembly area with this id. */
  close(id: string): void;
  /** Whether the gate, exit or assembly area with this id is open. */
  isOpen(id: string): boolean;
};
`;
