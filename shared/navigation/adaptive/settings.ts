import type { Parameters } from '../parameters.ts';
import { CONTAINERS, EXPANSIONS, SEEDINGS, type Configuration } from './cells/configuration.ts';
import { MEASURES, type Measure } from './routes/graph.ts';
import { FIELDS, type Manner } from './routes/steering.ts';

export interface Settings extends Configuration, Manner {
  resolution: number;
  longestSide: number;
  measure: Measure;
}

export const DEFAULT_SETTINGS: Settings = {
  resolution: 512,
  seeding: 'sampled128',
  container: 'queue',
  expansion: 'inTurn',
  longestSide: 16,
  measure: 'navigable',
  field: 'coverage',
  gatesAhead: 8,
};

export const ADAPTIVE_PARAMETERS = {
  resolution: {
    value: DEFAULT_SETTINGS.resolution,
    min: 16,
    max: 2048,
    unit: 'cells',
    meaning: 'Cells along the longer side of the site. None is smaller than 0.2 m',
    source: 'Akaydın 2010, section 3.1.3',
  },
  seeding: {
    value: DEFAULT_SETTINGS.seeding,
    options: SEEDINGS,
    meaning: 'Where the first rectangles start',
    source: 'Akaydın 2010, section 5.1',
  },
  container: {
    value: DEFAULT_SETTINGS.container,
    options: CONTAINERS,
    meaning: 'Which rectangle grows next',
    source: 'Akaydın 2010, section 5.1',
  },
  expansion: {
    value: DEFAULT_SETTINGS.expansion,
    options: EXPANSIONS,
    meaning: 'Which of its sides move out',
    source: 'Akaydın 2010, figure 3.7 c',
  },
  longestSide: {
    value: DEFAULT_SETTINGS.longestSide,
    min: 4,
    max: 2048,
    unit: 'cells',
    meaning: 'No rectangle grows longer. All in one rectangle take the same way out of it',
    source: 'Muster’s choice; Akaydın 2010 allows a limit and names none',
  },
  measure: {
    value: DEFAULT_SETTINGS.measure,
    options: MEASURES,
    meaning: 'How far it is from one rectangle’s centre to the next',
    source: 'Akaydın 2010, figure 3.9',
  },
  field: {
    value: DEFAULT_SETTINGS.field,
    options: FIELDS,
    meaning: 'People head for the nearest point of the next gate, or for its centre',
    source: 'Akaydın 2010, section 3.1.3.3',
  },
  gatesAhead: {
    value: DEFAULT_SETTINGS.gatesAhead,
    min: 1,
    max: 32,
    unit: '',
    meaning: 'Through how many gates in a row people look for a straight line. The paper’s field is 1',
    source: 'Muster’s choice',
  },
} satisfies Parameters;
