import path from 'node:path';
import { formatDuration, formatRate } from '../renderer/text/format.ts';
import { rectangle } from '../shared/geometry/shapes.ts';
import { TEMPLATES } from '../shared/templates/templates.ts';
import { runOnCommandLine } from './support/command-line.ts';
import { readSaved, type StudioPage } from './support/studio-page.ts';
import { expect, fairground, test } from './support/test.ts';

async function withPlaces() {
  const project = await fairground();
  const [, south, north] = rectangle(53, 0, 53, 40);
  project.site.countingLines = [{ id: 'verge', name: 'Verge', line: [south, north] }];
  project.site.measuringAreas = [{ id: 'queue', name: 'Queue', area: rectangle(46, 18, 50, 22) }];
  project.site.assemblyAreas = [{ id: 'green', name: 'Green', area: rectangle(19, 30, 25, 38) }];
  project.site.slopes = [
    {
      id: 'bank',
      name: 'Bank',
      area: rectangle(54, 0, 57, 40),
      up: [
        [54, 20],
        [57, 20],
      ],
    },
  ];
  return project;
}

async function setUpPlaces(studio: StudioPage) {
  await studio.pick('Green');
  await studio.type('Capacity', '12');
  await studio.pick('Bank');
  await studio.choose('Kind', 'Ramp');
  await studio.type('Rise', '15 cm');
  await studio.button('Flip').click();
  await expect(studio.fact('Climbs towards', studio.inspector)).toHaveText('the west');
  await studio.pick('Gates');
  await studio.pick('Main gate');
  await studio.type('Width', '1.5');
  await studio.choose('Direction', 'Only to the east');
  await studio.type('Rate', '48/min');
  await studio.pick('Café');
  await studio.type('Storeys', '1');
  await (await studio.unfold('Entrances')).getByRole('button', { name: 'Add', exact: true }).click();
  await studio.type('Width', '0.9', studio.section('Entrances'));
}

async function setUpPeople(studio: StudioPage) {
  const group = (name: string) => studio.page.getByRole('group', { name });
  await studio.command('Add Profile');
  await studio.type('Name', 'Stewards');
  await studio.type('Mean', '1.6');

  await studio.page.getByRole('button', { name: 'Building occupants' }).click();
  await studio.field('Fill the others by floor area').check();
  await expect(studio.fact('In all', studio.inspector)).toHaveText('28');
  await studio.unfold('Exits');
  await studio.choose('Choice', 'Nearest');

  await studio.page.getByRole('button', { name: 'Visitors' }).click();
  await studio.choose('Given by', 'Density');
  await studio.type('Density', '0.1');
  await expect(studio.section('People')).toContainText('That makes 71 people.');
  await studio.choose('Set by', 'Mix of profiles', await studio.unfold('Walking speed'));
  await studio.button('Add to Mix').click();
  await studio.choose('Profile', 'Stewards', group('Part 2'));
  await studio.type('Share', '25', group('Part 2'));
  await expect(group('Part 2')).toContainText('20 %');

  const delay = await studio.unfold('Delay before moving');
  await studio.choose('Distribution', 'Log-normal', delay);
  await studio.type('Median', '5', delay);
  await studio.type('Highest', '12', delay);
  await expect(delay.getByRole('img', { name: 'From 1.43 to 12 s' })).toBeVisible();
  await studio.field('Green', await studio.unfold('Exits')).check();
  await studio.field('People come in groups', await studio.unfold('Groups')).check();
  await studio.field('People arrive during the drill', await studio.unfold('Arrival')).check();
  await studio.type('Until', '20');
  await (await studio.unfold('Route')).getByRole('button', { name: 'Add', exact: true }).click();
  await studio.type('Radius', '4', group('Waypoint 1'));
}

test('a scenario and its variant, made in the studio, give the command line’s numbers', async ({ open }) => {
  const studio = await open(await withPlaces());
  await setUpPlaces(studio);
  await studio.goTo('Drill');
  await setUpPeople(studio);

  await studio.button('Duplicate Scenario').click();
  await studio.type('Name', 'Green shut', studio.section('Scenario'));
  await studio.choose('Preset', 'Design', studio.section('Scenario'));
  await studio.command('Add Event');
  const event = studio.page.getByRole('group', { name: 'Event 3' });
  await studio.type('Time', '0', event);
  await studio.choose('Place', 'Green (assembly area)', event);
  await studio.command('Save');
  await expect(studio.saveState).toHaveText('Saved');

  const folder = path.join(studio.home, 'given');
  const { site, scenarios } = await readSaved(folder);
  expect(site).toMatchObject({
    gates: [
      {
        line: [
          [50, 19.25],
          [50, 20.75],
        ],
        direction: 'leftToRight',
        rate: 0.8,
      },
    ],
    slopes: [
      {
        kind: 'ramp',
        rise: 0.15,
        up: [
          [57, 20],
          [54, 20],
        ],
      },
    ],
    buildings: [{}, { levels: 1, entrances: [{ width: 0.9 }] }],
  });
  expect(scenarios[1].occupants).toMatchObject({ areaPerPerson: 10, exitChoice: 'nearest' });
  expect(scenarios[1].crowds[0]).toMatchObject({
    mix: [
      { profile: 'adult', share: 100 },
      { profile: 'profile', share: 25 },
    ],
    delay: { median: 5, sigma: 0.5, max: 12 },
    exits: ['east', 'green'],
    groupSize: { min: 2, max: 4 },
    arrival: { from: 0, to: 20 },
    route: { waypoints: [{ at: [38, 20], radius: 4 }] },
  });

  await studio.command('Run Remaining Scenarios');
  const variants = studio.section('Scenarios').getByRole('button', { name: '99 people' });
  await expect(variants).toHaveCount(2, { timeout: 240_000 });
  for (const [index, { id }] of scenarios.entries()) {
    const { clearanceSeconds, people, gates, countingLines, measuringAreas } = await runOnCommandLine(
      folder,
      '--scenario',
      id,
    );
    expect(people.sheltered).toBe([12, 0][index]);
    await variants.nth(index).click();
    await expect(variants.nth(index)).toContainText(formatDuration(clearanceSeconds!));
    await expect(studio.section('Assembly areas')).toContainText(`${people.sheltered} of 12`);
    const expected = [
      ['Run', 'Preset', ['Measured', 'Design'][index]],
      ['Head count', 'Out', String(people.out)],
      ['Gates', 'To the east', String(gates.main.leftToRight)],
      ['Gates', 'Flow', `${formatRate(gates.main.flow!)} people/s`],
      ['Counting lines', 'Last', formatDuration(countingLines.verge.lastSeconds!)],
      ['Measuring areas', 'Peak density', `${formatRate(measuringAreas.queue.peakDensity)} /m²`],
    ];
    for (const [section, name, value] of expected)
      await expect(studio.fact(name, studio.section(section))).toHaveText(value);
    await expect(studio.fact('Sheltered', studio.page.getByLabel('Live counts'))).toHaveText(
      String(people.sheltered),
    );
  }

  await studio.goTo('Site');
  await studio.pick('Verge');
  await studio.type('Name', 'Kerb');
  await studio.goTo('Results');
  await expect(studio.section('Counting lines')).toContainText('Kerb');
  await expect(variants).toHaveCount(2);
});

test('positions and waypoints are typed, and several items are set at once', async ({ open }) => {
  const studio = await open(await fairground());
  const { page } = studio;
  const group = (name: string) => page.getByRole('group', { name });
  await studio.pick('Market hall');
  await page.getByRole('treeitem', { name: 'Café' }).click({ modifiers: ['ControlOrMeta'] });
  await expect(studio.field('Height')).toHaveAttribute('placeholder', 'Various');
  await studio.type('Occupants', '5');

  await studio.pick('Visitors');
  await studio.choose('Given by', 'Positions');
  await studio.section('People').getByRole('button', { name: 'Add', exact: true }).click();
  await studio.type('y', '31.255', group('Position 2'));
  const route = await studio.unfold('Route');
  for (const x of ['35.125', '45']) {
    await route.getByRole('button', { name: 'Add', exact: true }).click();
    await studio.type('x', x, route.getByRole('group').last());
  }
  await studio.type('Laps', '2');
  await group('Waypoint 2').getByRole('button', { name: 'Visit Earlier' }).click();

  const { site, scenarios } = await readSaved(await studio.saveAs('typed'));
  expect(site.buildings).toMatchObject([{ occupants: 5 }, { occupants: 5 }]);
  expect(scenarios[0].crowds[0]).toMatchObject({
    positions: [
      [38, 20],
      [39, 31.255],
    ],
    route: { waypoints: [{ at: [45, 25.63] }, { at: [35.125, 25.63] }], laps: 2 },
  });
  await studio.runToEnd();
  await expect(studio.fact('Out', studio.section('Head count'))).toHaveText('12');
});

test('a layer without its picture stops a drill, and can be removed like an incident', async ({ open }) => {
  const project = await fairground();
  project.layers = [{ id: 'mud', file: 'mud.png' }];
  project.scenarios = [{ id: 'base', events: [{ at: 5, incident: { centre: [30, 20], radius: 5 } }] }];
  const studio = await open(project);
  await studio.button('Play Drill').click();
  await expect(studio.notices).toContainText('The drill could not run.');
  await studio.goTo('Paint');
  await studio.button('Delete Layer').click();
  await studio.goTo('Drill');
  await studio.button('Incident 1').click();
  await studio.button('Remove Incident').click();
  await studio.runToEnd();
  await expect(studio.fact('Out', studio.section('Head count'))).toHaveText('20');
});

test('a verification test opens as a template, and gives the command line’s time', async ({ open }) => {
  const studio = await open(await fairground());
  const { title, group } = TEMPLATES.find((template) => template.group !== TEMPLATES[0].group)!;
  await studio.command('New Project');
  await (await studio.unfold(group)).getByRole('button', { name: title }).first().click();
  await expect(studio.saveState).toHaveText('Template');
  await studio.runToEnd();
  const { clearanceSeconds } = await runOnCommandLine(await studio.saveAs('test'));
  await expect(studio.fact('Clearance time', studio.section('Last result'))).toContainText(
    formatDuration(clearanceSeconds!),
  );
});
