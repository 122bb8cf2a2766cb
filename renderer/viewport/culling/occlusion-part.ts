import type { OccludingCity } from '../../../shared/visibility/city.ts';
import { EYE_HEIGHTS } from '../../../shared/visibility/view-cells.ts';
import type { Lens } from '../camera/lens.ts';
import type { Frame, Part, PartHost } from '../frame/part.ts';
import { CityVisibility, surveysInWorker, type StartSurveys } from './city-visibility.ts';

/** Without a GPU the cores are needed for drawing, so the streets are surveyed for a fifth of the time. */
const REST_IN_SOFTWARE = 4;

/** Metres from the eye to the corners of the near plane. */
const reachOf = ({ near, projectionMatrix: { elements } }: Lens): number =>
  near * Math.hypot(1, 1 / elements[0], 1 / elements[5]);

const sameCity = (a: OccludingCity, b: OccludingCity): boolean =>
  a.occluders === b.occluders && a.boundary === b.boundary && a.origin === b.origin;

/** Tells the culler what the buildings hide. Nothing is worked out until a camera comes down among them. */
export class OcclusionPart implements Part {
  private readonly host: Pick<PartHost, 'software' | 'wake' | 'redraw'>;
  private readonly start: StartSurveys;
  private known: { city: OccludingCity; visibility: CityVisibility } | null = null;
  private frozen = false;

  constructor(host: OcclusionPart['host'], start = surveysInWorker) {
    this.host = host;
    this.start = start;
  }

  prepare({ content, culler, occluders, now, counts }: Frame): void {
    const city = occluders && {
      occluders,
      boundary: content.project.site.boundary,
      origin: content.stage.origin,
    };
    if (this.known && city && !sameCity(this.known.city, city)) this.dispose();
    const { x, y, z } = culler.eye;
    const wanted = content.settings.techniques.occlusion && culler.perspective && z <= EYE_HEIGHTS.highest;
    this.frozen = content.settings.frozen;
    if (city && city.occluders.length > 0 && wanted) {
      this.known ??= {
        city,
        visibility: new CityVisibility(city, this.start, (better) => this.hear(better)),
      };
      const { visibility } = this.known;
      const live = now !== null;
      culler.occlusion = visibility.from(x, y, z, reachOf(culler.camera), live);
      if (live && z <= EYE_HEIGHTS.street)
        visibility.surveyStreets(x, y, this.host.software ? REST_IN_SOFTWARE : 0);
    }
    const { state = 'idle', atlas } = this.known?.visibility ?? {};
    counts.visibility = {
      state,
      cellSize: culler.occlusion && this.known!.visibility.cellSize,
      cells: atlas?.cells ?? 0,
      bytes: atlas?.bytes ?? 0,
    };
  }

  async ready(): Promise<void> {
    await this.known?.visibility.ready();
  }

  dispose(): void {
    this.known?.visibility.dispose();
    this.known = null;
  }

  /** The picture stays the same, so the city is only drawn again where that is cheap or shows. */
  private hear(betterView: boolean): void {
    if (betterView && (this.frozen || !this.host.software)) this.host.redraw();
    else if (betterView || this.known?.visibility.state !== 'surveying') this.host.wake();
  }
}
