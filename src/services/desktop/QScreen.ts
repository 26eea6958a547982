import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import { Signal } from '../../core/Signal';

/** The room that windows have: the browser's viewport, in the client coordinates that global points use. */
export class QScreen {
  readonly geometryChanged = new Signal<[geometry: QRect]>();
  readonly availableGeometryChanged = this.geometryChanged;

  /** @internal */
  constructor() {
    globalThis.addEventListener?.('resize', () => this.geometryChanged.emit(this.geometry()));
  }

  /** Empty on a server. */
  geometry(): QRect {
    return new QRect(0, 0, globalThis.innerWidth ?? 0, globalThis.innerHeight ?? 0);
  }
  /** Without the page's scroll bars. */
  availableGeometry(): QRect {
    const { clientWidth = 0, clientHeight = 0 } = globalThis.document?.scrollingElement ?? {};
    return new QRect(0, 0, clientWidth, clientHeight);
  }
  size(): QSize {
    return this.geometry().size();
  }
  availableSize(): QSize {
    return this.availableGeometry().size();
  }
  devicePixelRatio(): number {
    return globalThis.devicePixelRatio ?? 1;
  }
  /** Always 96: CSS defines its pixel so. */
  logicalDotsPerInch(): number {
    return 96;
  }
  depth(): number {
    return globalThis.screen?.colorDepth ?? 24;
  }
}
