import { KNOWLEDGE_EXTENSION, readKnowledge, type Knowledge } from '../../learning/steering/knowledge.ts';
import { syntheticKnowledge } from '../../learning/steering/synthetic.ts';
import { sharedFloat32, sharedInt32 } from '../../maths/memory.ts';
import { takenFrom } from '../../navigation/parameters.ts';
import { ALONE } from '../parties.ts';
import type { WalkerModel } from '../walker.ts';
import { treeOf } from './memory.ts';
import { LearnedWalker, type Schooling } from './walker.ts';

const own = takenFrom('Muster’s own; Rivalcoba, Toledo and Rudomín give no value');
const tried = takenFrom('Chosen on the UCY scene students03');
const moussaid = takenFrom('After Moussaïd and others 2010');

const parameters = {
  nearest: own(
    48,
    'examples',
    [1, 200],
    'Whose actions are averaged; 1 takes the nearest alone, as the paper does',
  ),
  trust: own(1, '', [0, 2], 'How much that action counts'),
  leeway: tried(
    0.15,
    '',
    [0, 0.6],
    'The share of one’s free speed by which one may stray from one’s wanted velocity',
  ),
  relaxation: own(0.5, 's', [0.1, 3], 'How soon one returns from beyond that'),
  size: own(0.4, 'm', [0.25, 0.8], 'Between centres, at which two people touch'),
  strength: own(2, 'm/s²', [0, 20], 'The repulsion from a person or a wall that one just touches'),
  range: own(0.08, 'm', [0.02, 0.3], 'Over which that repulsion falls to 1/e'),
  stretch: own(1, 's/m', [0, 4], 'How much farther it reaches ahead, for each m/s that one walks'),
  gaze: tried(
    1,
    '1/s',
    [0, 10],
    'β1: the braking for each radian that one must turn one’s head to see one’s group',
  ),
  attraction: moussaid(
    3,
    'm/s²',
    [0, 10],
    'β2: towards the group’s centre, from beyond half a metre per companion',
  ),
  parting: moussaid(1, 'm/s²', [0, 10], 'β3: away from a companion who is too near'),
  elbowRoom: own(0.7, 'm', [0.3, 1], 'Within which a companion is too near'),
};

let builtIn: Knowledge | undefined;

export const learned: WalkerModel<Schooling, typeof parameters, Knowledge> = {
  name: 'learned',
  summary:
    'Does what people did in the most similar recorded situations, and keeps groups abreast. Its built-in knowledge base is synthetic.',
  parameters,
  file: { kind: 'knowledge base', extension: KNOWLEDGE_EXTENSION, read: readKnowledge },
  prepare(people, data) {
    const { contents = [], fileOf = new Int16Array(people).fill(-1) } = data ?? {};
    const bases = fileOf.includes(-1) ? [...contents, (builtIn ??= syntheticKnowledge())] : contents;
    return {
      trees: bases.map(treeOf),
      treeOf: fileOf.map((file) => (file < 0 ? contents.length : file)),
      partyOf: data?.partyOf ?? new Int32Array(people).fill(ALONE),
      goal: sharedInt32(people),
      longest: sharedFloat32(people),
    };
  },
  walker: (surroundings, values, schooling) => new LearnedWalker(surroundings, values, schooling),
};
