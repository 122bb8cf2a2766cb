/** What a tool asks for. A `slope` is an area and then its top; a `gauge` is two points and their distance. */
export type Form = 'select' | 'area' | 'slope' | 'line' | 'segment' | 'point' | 'gate' | 'ruler' | 'gauge';

export interface Tool {
  name: string;
  /** Of its command. */
  title: string;
  form: Form;
  shortcut?: string;
  /** What to do first, where the form does not say it. */
  hint?: string;
}

const drawing = (name: string, form: Form, shortcut?: string, hint?: string): Tool => ({
  name,
  title: `Draw ${name}`,
  form,
  shortcut,
  hint,
});

const acting = (title: string, form: Form, shortcut?: string, hint?: string): Tool => ({
  ...drawing(title, form, shortcut, hint),
  title,
});

export const TOOLS = {
  select: acting('Select', 'select', 'V'),
  measure: acting('Measure', 'ruler', 'D'),
  building: drawing('Building', 'area', 'B'),
  obstacle: drawing('Obstacle', 'area', 'O'),
  wall: drawing('Wall', 'line', 'W'),
  barrier: drawing('Barrier', 'line', 'Shift+W'),
  furniture: acting('Place Furniture', 'point', 'U', 'Click where each piece stands.'),
  road: drawing('Road', 'line', 'Shift+U'),
  gate: drawing('Gate', 'gate', 'G'),
  exit: drawing('Exit', 'area', 'E'),
  stair: drawing('Stair', 'slope', 'S'),
  ramp: drawing('Ramp', 'slope', 'R'),
  entrance: acting('Place Entrances', 'point', 'N', 'Click a building’s wall.'),
  hole: acting('Cut Out', 'area', 'H', 'Draw a courtyard or a notch in a building or an obstacle.'),
  crowd: drawing('Crowd', 'area', 'C'),
  assemblyArea: drawing('Assembly Area', 'area', 'A'),
  waypoints: acting('Place Waypoints', 'point', 'Y', 'Click where the selected crowd goes, in order.'),
  incident: acting(
    'Place Incident',
    'point',
    'Shift+C',
    'Click where it breaks out. Drag its marks to move or resize it.',
  ),
  countingLine: drawing('Counting Line', 'segment', 'L'),
  measuringArea: drawing('Measuring Area', 'area', 'Shift+L'),
  boundary: drawing('Boundary', 'area', 'Shift+B', 'Draw the site’s new outline. It replaces the old one.'),
  crowdArea: acting('Redraw Crowd’s Area', 'area'),
  positions: acting(
    'Place People',
    'point',
    undefined,
    'Click where each person of the selected crowd starts.',
  ),
  scaleUnderlay: acting(
    'Scale Underlay',
    'gauge',
    undefined,
    'Click two points of the picture whose distance you know.',
  ),
  moveUnderlay: acting(
    'Move Underlay',
    'segment',
    undefined,
    'Drag a point of the picture to where it belongs.',
  ),
} satisfies Record<string, Tool>;

export type ToolId = keyof typeof TOOLS;

/** Metres, as the tools start: a wall's and a barrier's thickness, and the others' width. */
export const SIZES = { wall: 0.2, barrier: 0.05, gate: 2, entrance: 1.8, road: 6 };

export type SizedTool = keyof typeof SIZES;

export const isSized = (tool: ToolId): tool is SizedTool => tool in SIZES;
