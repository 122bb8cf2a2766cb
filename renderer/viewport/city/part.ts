import type { Frustum, Ray } from 'three';
import type { Problem } from '../../../shared/problems/problem.ts';
import { fileKey } from '../../../shared/project/files.ts';
import type { Occluder } from '../../../shared/visibility/occluders.ts';
import { sameFiles, type HeldFiles } from '../../store/files.ts';
import type { Content, Frame, Part, PartHost, Solid } from '../frame/part.ts';
import type { Patch } from '../light/shadow-map.ts';
import { deriveInWorker } from './derive/in-worker.ts';
import { chooseForCamera, chooseForSun } from './levels.ts';
import { CityMaterials } from './material.ts';
import { cannotDerive, NO_CITY, type CityStatus } from './status.ts';
import { Stock } from './stock.ts';
import { sameStage, Supply, type CityOrder, type Delivery } from './supply.ts';

/** Milliseconds between pictures of a city that is still coming. Without a GPU each takes cores from deriving it. */
const DELIVERY_INTERVAL = { hardware: 100, software: 2500 };

/** Painted layers are slow to turn into bytes, and no rule reads them. */
function ruleFilesOf({ project, files }: Content): HeldFiles {
  const pictures = new Set([...project.layers, ...project.underlays].map(({ file }) => fileKey(file)));
  return new Map([...files].filter(([path]) => !pictures.has(path)));
}

/** Every building that shares a faulty rule reports it. */
const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(
    problems.map((problem) => {
      const { code, file, line, column, subject } = problem;
      return [JSON.stringify(line === undefined ? [code, subject] : [code, file, line, column]), problem];
    }),
  ).values(),
];

/** Buildings, obstacles, walls and furniture in 3D. The plan draws its own. */
export class CityPart implements Part {
  readonly city: Stock['seen'];
  readonly casters: Stock['lit'];
  private readonly host: PartHost;
  private readonly materials: CityMaterials;
  private readonly stock: Stock;
  private readonly supply: Supply;
  private order: CityOrder | null = null;
  private status = NO_CITY;
  private wanted = { camera: new Set<string>(), sun: new Set<string>() };

  constructor(host: PartHost, start = deriveInWorker) {
    this.host = host;
    this.materials = new CityMaterials(host);
    this.stock = new Stock(this.materials, (name) => this.supply.forget(name));
    [this.city, this.casters] = [this.stock.seen, this.stock.lit];
    const customer = {
      deliver: (delivery: Delivery) => this.take(delivery),
      fail: (cause: string) => {
        this.order = null;
        this.stock.clear();
        this.report({ busy: false, problems: [cannotDerive(cause)] });
        host.reshadow('masses');
      },
    };
    this.supply = new Supply(start, customer, DELIVERY_INTERVAL[host.software ? 'software' : 'hardware']);
  }

  get occluders(): readonly Occluder[] | null {
    return this.city.visible && this.order?.alone === null ? this.stock.occluders : null;
  }

  show(content: Content): void {
    const { project, stage, alone, view } = content;
    this.city.visible = view === '3d';
    const [old, order] = [
      this.order,
      { site: project.site, files: ruleFilesOf(content), origin: stage.origin, alone },
    ];
    if (old && sameStage(old, order) && old.site === order.site && sameFiles(old.files, order.files)) return;
    if (!sameStage(old, order)) {
      this.stock.clear();
      this.host.reshadow('masses');
    }
    this.order = order;
    this.supply.order(order);
    this.report({ busy: true });
  }

  prepare(frame: Frame): void {
    if (!frame.drawsCity) return;
    const { fades } = this.materials;
    // Where frames are slow, a fade in time would only put the finished picture off.
    fades.begin(this.host.software || frame.hasty ? null : frame.now);
    if (this.city.visible) this.wanted.camera = chooseForCamera(this.stock.plots, frame, fades);
    else this.wanted = { camera: new Set(), sun: new Set() };
    this.stock.commit('seen');
    this.stock.commit('fading');
    if (fades.underWay) this.host.redraw();
    this.supply.want(this.chunksWanted());
    this.report({ busy: this.supply.busy });
  }

  prepareCasters(lit: Frustum, patch: Patch, hasty: boolean): void {
    this.wanted.sun = chooseForSun(this.stock.plots, lit, patch, hasty);
    this.stock.commit('lit');
  }

  pickSolid(ray: Ray): Solid | null {
    const hit = this.stock.pick(ray);
    return hit && { subject: { kind: hit.piece.kind, id: hit.piece.id }, metres: hit.metres };
  }

  ready(): Promise<void> {
    return this.supply.ready();
  }

  dispose(): void {
    this.supply.dispose();
    this.stock.clear();
    this.materials.dispose();
  }

  private chunksWanted(): string[] {
    return [...new Set([...this.wanted.camera, ...this.wanted.sun])];
  }

  private take(delivery: Delivery): void {
    const changed = this.stock.take(delivery, this.chunksWanted());
    const pieces = this.stock.plots.map(({ mass }) => mass.piece);
    const news = delivery.whole && {
      problems: distinct([...delivery.layout.problems, ...pieces.flatMap(({ problems }) => problems)]),
      kept: new Set(pieces.filter(({ kept }) => kept).map(({ id }) => id)),
    };
    const redraws = changed !== null && this.city.visible;
    // The next picture may want facades, so only it can say that nothing more will come.
    this.report({
      ...news,
      busy: redraws || !delivery.last,
      revision: this.status.revision + (changed ? 1 : 0),
    });
    if (changed) this.host.reshadow(changed);
  }

  private report(news: Partial<CityStatus>): void {
    const status = { ...this.status, ...news };
    if (Object.entries(status).every(([key, value]) => this.status[key as keyof CityStatus] === value))
      return;
    this.status = status;
    this.host.report(status);
  }
}
