import { INTERVAL, type Analysis } from '../analysis.ts';
import type { OutputName, TrajectoryOutput } from './catalogue.ts';
import { csvOf } from './csv.ts';

type TableName = Exclude<OutputName, TrajectoryOutput | 'geojson'>;

const columns = (names: string): string[] => names.split(' ');

/** Each gives a CSV file's text. */
export const TABLES: Record<TableName, (analysis: Analysis) => string> = {
  people: ({
    journeys: { ids, setOff, arrived, metres, queueSeconds, criticalSeconds, destination, destinations },
  }) =>
    csvOf(
      columns('id set_off_s arrived_s travel_s queue_s above_4_s distance_m destination'),
      Array.from(ids, (id, i) => [
        id,
        setOff[i],
        arrived[i],
        arrived[i] - setOff[i],
        queueSeconds[i],
        criticalSeconds[i],
        metres[i],
        destinations[destination[i]],
      ]),
    ),
  clearance: ({ clearance: { seconds, inside, safe } }) =>
    csvOf(
      columns('seconds inside safe'),
      seconds.map((time, i) => [time, inside[i], safe[i]]),
    ),
  flows: ({ flows }) =>
    csvOf(
      columns('kind id name count net first_s last_s steady_flow_per_s peak_flow_per_s width_m'),
      flows.map((flow) => [
        flow.kind,
        flow.id,
        flow.title,
        flow.count,
        flow.net,
        flow.firstSeconds,
        flow.lastSeconds,
        flow.steady?.flow,
        flow.peakFlow,
        flow.width,
      ]),
    ),
  counts: ({ flows }) =>
    csvOf(
      columns('kind id from_s to_s count'),
      flows.flatMap(({ kind, id, counts }) =>
        counts.map((count, i) => [kind, id, i * INTERVAL, (i + 1) * INTERVAL, count]),
      ),
    ),
  areas: ({ areas }) =>
    csvOf(
      columns('id seconds density_per_m2 speed_m_per_s'),
      areas.flatMap(({ id, samples }) =>
        samples.map(({ seconds, density, speed }) => [id, seconds, density, speed]),
      ),
    ),
  congestion: ({ congested }) =>
    csvOf(
      columns('rank near x y area_m2 person_s peak_density_per_m2 peak_s above_4_s from_s to_s'),
      congested.map((place, i) => [
        i + 1,
        place.near?.title,
        ...place.at,
        place.squareMetres,
        place.personSeconds,
        place.peakDensity,
        place.peakSeconds,
        place.criticalSeconds,
        place.fromSeconds,
        place.toSeconds,
      ]),
    ),
};
