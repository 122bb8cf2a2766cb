import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { placesOf } from './places.ts';
import { readBvh } from './read-bvh.ts';

const ARM = `HIERARCHY
ROOT Base
{
  OFFSET 0 0 0
  CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
  JOINT Upper Arm
  {
    OFFSET 2 0 0
    CHANNELS 1 Yrotation
    End Site
    {
      OFFSET 0 0 1.5
    }
  }
}
MOTION
Frames: 2
Frame Time: 0.04
0 0 0 0 0 0 0
1 2 3.5 90 90 0 90
`;

const read = (text) => readBvh(typeof text === 'string' ? strToU8(text) : text, 'arm.bvh');
const tips = (text) => [...placesOf(read(text).value, [2])].map((value) => Number(value.toFixed(6)) + 0);

test('turns about the channels’ axes in their order, each carried by those before', () => {
  expect(read(ARM).value.joints.map(({ name }) => name)).toEqual(['Base', 'Upper Arm', '']);
  expect(tips(ARM)).toEqual([2, 0, 1.5, 1, 5.5, 3.5]);
  expect(tips(ARM.replace('Zrotation Xrotation', 'Xrotation Zrotation')).slice(3)).toEqual([1, 2, 7]);
});

test.each([
  ['Windows line ends and a byte order mark', `\uFEFF${ARM.replaceAll('\n', '\r\n')}`],
  ['old Mac line ends', ARM.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${ARM}`, 'utf16le')],
  ['lower case and tabs', ARM.toLowerCase().replaceAll(' ', '\t')],
  ['braces on the same line', ARM.replace(/\n\s*\{/g, '{')],
  ['decimal commas', ARM.replaceAll('.', ',')],
  ['no space after a colon, and one before', ARM.replace('Frames: ', 'Frames:').replace('Time:', 'Time :')],
  ['a comment, blank lines and no last line end', `# made by hand\n${ARM.replaceAll('\n', '\n\n').trim()}`],
  ...['2', '0'].map((x) => [
    `a position channel that holds ${x} on an offset of 2`,
    ARM.replace('1 Yrotation', '2 Yrotation Xposition').replace(/0\n(?=1 2|$)/g, `0 ${x}\n`),
  ]),
])('reads a file with %s', (_, text) => expect(tips(text)).toEqual(tips(ARM)));

test('says that a file is cut off, wherever that is', () => {
  for (let end = 'HIERARCHY'.length; end < ARM.length - ' 90\n'.length; end++)
    expect(read(ARM.slice(0, end)).problems, ARM.slice(0, end)).toMatchObject([
      { code: 'bvh.cutOff', file: 'arm.bvh' },
    ]);
  expect(read(ARM.slice(0, -8)).problems[0].message).toBe(
    'arm.bvh is cut off: it ends after 1 of its 2 frames.',
  );
});

test.each([
  ['bvh.notBvh', '', 1],
  ['bvh.notBvh', '{"asset": {}}', 1],
  ['bvh.syntax', ARM.replace('1 Yrotation', '1 Wrotation'), 9],
  ['bvh.syntax', ARM.replace('OFFSET 2 0 0', 'OFFSET 2 0'), 9],
  ['bvh.syntax', ARM.replace('3.5', 'nan'), 20],
  ['bvh.syntax', ARM.replace('0 0 0 0 0 0 0', '0 0 0'), 19],
  ['bvh.frameTime', ARM.replace('0.04', '30'), 18],
  ['bvh.cutOff', ARM.replace('Frames: 2', 'Frames: 9999999999'), 20],
])('refuses with %s, and gives the line', (code, text, line) => {
  expect(read(text)).toMatchObject({ ok: false, problems: [{ code, line }] });
});

test('uses frames beyond the number declared, and says so', () => {
  expect(read(ARM.replace('Frames: 2', 'Frames: 1'))).toMatchObject({
    value: { frames: 2 },
    problems: [{ code: 'bvh.extraFrames' }],
  });
});
