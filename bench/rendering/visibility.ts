import { City } from '../../shared/city/model/city.ts';
import { walkableGround } from '../../shared/city/walkable.ts';
import { gazeOf } from '../../shared/film/storyboard.ts';
import { AreaSampler } from '../../shared/geometry/area-sampler.ts';
import { keyOf, sequence } from '../../shared/maths/random.ts';
import { NO_FILES } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import { Atlas, atlasPages } from '../../shared/visibility/atlas.ts';
import type { OccludingCity } from '../../shared/visibility/city.ts';
import { Surveyor } from '../../shared/visibility/surveyor.ts';
import { UnpackedCell } from '../../shared/visibility/unpack.ts';
import { keyOfCell, ViewCells } from '../../shared/visibility/view-cells.ts';
import { clock } from '../support/drills.ts';
import { percent } from '../support/findings.ts';
import { bothCities, median, SIZE, streetViews } from './cities.ts';

const TARGET = { seconds: 30, megabytes: 20, removed: 0.8 };

/** More than the 20 that are drawn, since counting is cheap. */
const VIEWS = 200;

/** Metres from the eye to the corners of the near plane, at street level. */
const NEAR_REACH = 0.2;

function occludingCity({ site }: Project): OccludingCity {
  const city = new City(site, NO_FILES);
  const occluders = site.buildings.map((building) => {
    const { cores, recess, bounds } = city.derive(building);
    return { cores, recess, top: bounds[5] };
  });
  return { occluders, boundary: site.boundary, origin: [0, 0] };
}

/** The median share of the people in view that the stored cells alone remove. */
function removedBy(atlas: Atlas, city: OccludingCity, project: Project): number {
  const [cells, unpacked] = [new ViewCells(city), new UnpackedCell(city)];
  const [ground, random] = [new AreaSampler(walkableGround(project.site)), sequence(keyOf(1, 'people'))];
  const people = Array.from({ length: 20_000 }, () => ground.pointAt(random(), random(), random()));
  const shares = streetViews(project, VIEWS).map((view) => {
    const [x, y, z] = view.eye;
    const { heading } = gazeOf(view);
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    const spread = (SIZE.width / SIZE.height) * Math.tan((view.fov * Math.PI) / 360);
    const inView = people.filter(
      ([px, py]) => Math.abs((py - y) * cos - (px - x) * sin) < spread * ((px - x) * cos + (py - y) * sin),
    );
    const cell = cells.at(x, y, z, NEAR_REACH);
    const trees = cell && atlas.treesOf(keyOfCell(cell));
    if (!trees || inView.length === 0) return 0;
    unpacked.load(trees);
    return inView.filter(([px, py]) => unpacked.hidesPerson(px, py)).length / inView.length;
  });
  return median(shares);
}

/** Every street's view cells, in one thread, as the studio's worker surveys them. */
export async function visibility(): Promise<boolean> {
  const { seconds, megabytes, removed } = TARGET;
  console.log(
    `\nVisibility (target: under ${seconds} s and ${megabytes} MB, removing ${percent(removed, 0)})`,
  );
  let met = true;
  for (const project of await bothCities()) {
    const [city, atlas] = [occludingCity(project), new Atlas()];
    const started = clock();
    for (const page of atlasPages(new Surveyor(city), new ViewCells(city).inStreets(0, 0))) atlas.add(page);
    const [took, size, share] = [clock() - started, atlas.bytes / 1e6, removedBy(atlas, city, project)];
    console.log(
      `  ${project.name}: ${atlas.cells} cells in ${took.toFixed(1)} s and ${size.toFixed(1)} MB,`,
      `which remove ${percent(share)} of the people in view (median of ${VIEWS} views)`,
    );
    met &&= took < seconds && size < megabytes && share >= removed;
  }
  return met;
}
