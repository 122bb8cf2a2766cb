import type { PaintTool } from '../../store/paint.ts';

interface Tool {
  title: string;
  shortcut: string;
  /** What undo calls it. */
  deed: string;
  hint: string;
}

const tool = (title: string, shortcut: string, hint: string, deed = `Paint ${title}`): Tool => ({
  title,
  shortcut,
  deed,
  hint,
});

export const PAINT_TOOLS: Record<PaintTool, Tool> = {
  pan: tool('Pan', 'V', 'Drag to move the view.'),
  brush: tool(
    'Brush',
    'B',
    'Drag to paint. [ and ] change the size; Esc takes the stroke back.',
    'Brush Stroke',
  ),
  eraser: tool('Eraser', 'E', 'Drag to take paint away. [ and ] change the size.'),
  line: tool('Line', 'L', 'Drag, or click both ends. Shift keeps to steps of 15°.'),
  rectangle: tool('Rectangle', 'R', 'Drag, or click two opposite corners.'),
  polygon: tool('Polygon', 'O', 'Click the corners. Enter closes it; Backspace takes one back.'),
  fill: tool('Fill', 'G', 'Click to fill as far as other paint, walls and gates.', 'Fill'),
  picker: tool('Picker', 'I', 'Click paint to take it in hand. Alt-click does so with any tool.'),
};

export const PAINT_TOOL_IDS = Object.keys(PAINT_TOOLS) as PaintTool[];

export const hasNib = (id: PaintTool): boolean => id === 'brush' || id === 'eraser' || id === 'line';
