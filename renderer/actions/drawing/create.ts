// What each tool makes of the points that were drawn with it.
import { areaCovered, cutOut } from '../../../shared/editing/cut-out.ts';
import type { Figure } from '../../../shared/editing/figure.ts';
import { setIntoWall } from '../../../shared/editing/gates/gates.ts';
import type { IdMaker } from '../../../shared/editing/ids.ts';
import { around } from '../../../shared/editing/pick.ts';
import { least, offsetTo } from '../../../shared/editing/points.ts';
import { ontoWalls } from '../../../shared/editing/reshape.ts';
import { endsOf, type Segment } from '../../../shared/geometry/lines.ts';
import { boundsOf, distance, signedArea } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { scenarioSchema, type CrowdPlan } from '../../../shared/project/scenario.ts';
import { siteSchema, type Site, type SiteInput } from '../../../shared/project/site.ts';
import { addIncident } from '../../drill/incidents/actions.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { TOOLS, type ToolId } from '../../tools/tools.ts';
import { selectAll } from '../selection.ts';
import { addTo, editScene, idMakerFor, replaceFigures, subjectsOf, type Complaint } from './figures.ts';
import { catalogueIn, selectedFigures, takeTool } from './tool.ts';
import { moveUnderlay } from './underlays.ts';

interface Sketch {
  points: Point[];
  up?: Segment;
  /** Metres within which it finds a wall. */
  reach: number;
}

/** Metres. */
const BARRIER_HEIGHT = 1.1;

/** A new crowd has one person for each square metre, up to this many. */
const FIRST_COUNT = 100;

type Refining = 'entrance' | 'hole' | 'waypoints' | 'positions' | 'crowdArea' | 'moveUnderlay';
type Making = Exclude<ToolId, Refining | 'incident' | 'select' | 'measure' | 'scaleUnderlay'>;

function make(tool: Making, { points, up }: Sketch, state: StudioState, newId: IdMaker): Figure {
  const { boundary } = siteOf(state);
  const filled = (parts: Partial<SiteInput>): Site => siteSchema.parse({ boundary, ...parts });
  const id = newId(tool.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`));
  switch (tool) {
    case 'building':
      return { kind: tool, item: filled({ buildings: [{ id, outline: points }] }).buildings[0] };
    case 'obstacle':
      return { kind: tool, item: filled({ obstacles: [{ id, outline: points }] }).obstacles[0] };
    case 'wall':
    case 'barrier': {
      const height = tool === 'barrier' ? BARRIER_HEIGHT : undefined;
      const wall = { id, line: points, thickness: state.desk.sizes[tool], height };
      return { kind: 'wall', item: filled({ walls: [wall] }).walls[0] };
    }
    case 'gate':
      return { kind: tool, item: filled({ gates: [{ id, line: points }] }).gates[0] };
    case 'furniture': {
      const { furniture: kind } = state.desk;
      return { kind: tool, item: { id: newId(kind), kind, at: points[0], rotation: 0 } };
    }
    case 'road':
      return {
        kind: tool,
        item: filled({ roads: [{ id, line: points, width: state.desk.sizes.road }] }).roads[0],
      };
    case 'countingLine':
      return { kind: tool, item: { id, line: points } };
    case 'stair':
    case 'ramp':
      return { kind: 'slope', item: { id, kind: tool, area: points, up: up ?? endsOf(points) } };
    case 'crowd': {
      const count = Math.max(1, Math.min(FIRST_COUNT, Math.floor(Math.abs(signedArea(points)))));
      return {
        kind: tool,
        item: scenarioSchema.parse({ id, crowds: [{ id, count, area: points }] }).crowds[0],
      };
    }
    default:
      return { kind: tool, item: { id, area: points } };
  }
}

function add(studio: Studio, tool: Making, sketch: Sketch): Complaint {
  const state = studio.store.getState();
  if (tool === 'crowd' && !scenarioOf(state)) return 'Add a scenario first.';
  const figure = make(tool, sketch, state, idMakerFor(state));
  const complaint = editScene(studio, TOOLS[tool].title, (draft) => {
    addTo(draft, figure);
    return tool === 'gate' ? setIntoWall(draft.site, figure.item.id, sketch.reach) : null;
  });
  if (complaint === null) selectAll(studio, subjectsOf([figure]));
  if (tool === 'boundary') takeTool(studio, 'select');
  return complaint;
}

function change(studio: Studio, label: string, figure: Figure | string): Complaint {
  if (typeof figure === 'string') return figure;
  selectAll(studio, subjectsOf([figure]));
  return replaceFigures(studio, label, [figure]);
}

function withEntrance(state: StudioState, { points: [at], reach }: Sketch): Figure | string {
  const near = catalogueIn(state).search(around(at, 2 * reach));
  const buildings = near.flatMap(({ kind, item }) => (kind === 'building' ? item : []));
  const item = least(buildings, (building) => distance(at, ontoWalls(building, at)), 2 * reach);
  if (!item) return 'There is no building’s wall here.';
  const entrance = { at: ontoWalls(item, at), width: state.desk.sizes.entrance };
  return { kind: 'building', item: { ...item, entrances: [...item.entrances, entrance] } };
}

function withHole(state: StudioState, ring: Point[]): Figure | string {
  const covered = catalogueIn(state)
    .search(boundsOf(ring))
    .filter((figure) => areaCovered(figure, ring) > 0);
  const figure =
    selectedFigures(state).find((chosen) => covered.includes(chosen)) ??
    least(covered, (other) => -areaCovered(other, ring));
  return figure ? cutOut(figure, ring) : 'There is no building or obstacle here.';
}

function refinedCrowd(state: StudioState, tool: ToolId, points: Point[]): Figure | string {
  const [figure, ...others] = selectedFigures(state);
  if (figure?.kind !== 'crowd' || others.length > 0) return 'Select one crowd first.';
  const crowd: CrowdPlan = { ...figure.item };
  if (tool === 'waypoints') {
    const waypoints = [...(crowd.route?.waypoints ?? []), { at: points[0], radius: 1 }];
    crowd.route = { laps: 1, ...crowd.route, waypoints };
  } else if (tool === 'positions') {
    if (!crowd.positions) return 'This crowd is spread over an area, not placed one by one.';
    crowd.positions = [...crowd.positions, ...points];
  } else {
    if (crowd.positions) return 'This crowd is placed one by one, and has no area.';
    crowd.area = points;
  }
  return { kind: 'crowd', item: crowd };
}

export function draw(studio: Studio, sketch: Sketch): Complaint {
  const state = studio.store.getState();
  const { tool } = state.drawing;
  switch (tool) {
    case 'select':
    case 'measure':
    case 'scaleUnderlay':
      return null;
    case 'moveUnderlay':
      return moveUnderlay(studio, offsetTo(...endsOf(sketch.points)));
    case 'incident':
      addIncident(studio, sketch.points[0]);
      return null;
    case 'entrance':
      return change(studio, 'Place Entrance', withEntrance(state, sketch));
    case 'hole':
      return change(studio, 'Cut Out', withHole(state, sketch.points));
    case 'waypoints':
    case 'positions':
    case 'crowdArea':
      if (tool === 'crowdArea') takeTool(studio, 'select');
      return change(studio, TOOLS[tool].title, refinedCrowd(state, tool, sketch.points));
    default:
      return add(studio, tool, sketch);
  }
}
