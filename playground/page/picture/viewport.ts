// Zooms and pans the picture. It lies in a scrolling frame, so one finger, the wheel and the arrow keys pan as anywhere.
import { byId, clamp, onPress } from '../dom.js';

/** At this scale the pictures' usual labels are 10 to 11 px high. A little less is worth it, to see the whole. */
const LEGIBLE_SCALE = 0.92;
const LEAST_OPENING_SCALE = 0.78;
const MOST_SCALE = 8;
const ZOOM_STEP = 1.4;
const WHEEL_PIXELS_A_DOUBLING = 200;
const LEAST_HEIGHT = 260;
const MARGIN = 16;

interface Point {
  readonly x: number;
  readonly y: number;
}

export class Viewport {
  private readonly frame = byId('frame');
  private picture: SVGSVGElement | undefined;
  /** Pixels to one of the picture's units. Absent while it is as wide as the frame. */
  private scale: number | undefined;
  /** The shapes of the step on show, which the buttons and keys keep in sight as they zoom. */
  private followed: readonly Element[] = [];
  /** How far apart two fingers last were. */
  private spread = 0;

  constructor() {
    const { frame } = this;
    const fit = (): void => this.setScale(undefined);
    const zoomIn = (): void => this.zoomOnStep(ZOOM_STEP);
    const zoomOut = (): void => this.zoomOnStep(1 / ZOOM_STEP);
    const keys: Readonly<Partial<Record<string, () => void>>> = { '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': fit };
    onPress(byId('zoom-in'), zoomIn);
    onPress(byId('zoom-out'), zoomOut);
    onPress(byId('zoom-fit'), fit);
    frame.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => ctrlKey || metaKey || keys[key]?.());
    frame.addEventListener('dblclick', (event) => this.zoom(2, event));
    frame.addEventListener('wheel', (event) => this.wheeled(event), { passive: false });
    frame.addEventListener('pointerdown', (event) => this.grabbed(event));
    frame.addEventListener('touchstart', (event) => this.pinched(event), { passive: false });
    frame.addEventListener('touchmove', (event) => this.pinched(event), { passive: false });
  }

  /** A picture opens whole, unless its labels would then be too small; it then opens on `subject`. */
  show(picture: SVGSVGElement, subject: Element | undefined): void {
    this.picture = picture;
    this.frame.replaceChildren(picture);
    this.release();
    const isLegible = this.fittingScale(picture) >= LEAST_OPENING_SCALE;
    this.setScale(isLegible ? undefined : LEGIBLE_SCALE);
    this.frame.scrollTo(0, 0);
    // The left edge holds the title and the names of rows, so it stays in sight if the subject begins there too.
    const edge = this.frame.getBoundingClientRect().right - 4 * MARGIN;
    if (subject && subject.getBoundingClientRect().left > edge) this.scrollTo([subject]);
  }

  /** Keeps the frame within the window, and scrolls shapes into it. The page itself stays still under the pointer. */
  follow(shapes: readonly Element[]): void {
    const room = innerHeight - this.frame.getBoundingClientRect().top - MARGIN;
    this.frame.style.maxHeight = `${Math.max(LEAST_HEIGHT, room)}px`;
    this.followed = shapes;
    this.scrollTo(shapes);
  }

  /** Ends what `follow` began. */
  release(): void {
    this.frame.style.maxHeight = '';
    this.followed = [];
  }

  /** Brings in all of the shapes, or where they lie too far apart, the first. */
  private scrollTo(shapes: readonly Element[]): void {
    if (shapes.length === 0) return;
    const boxes = shapes.map((shape) => shape.getBoundingClientRect());
    const view = this.frame.getBoundingClientRect();
    const shift = (start: 'left' | 'top', end: 'right' | 'bottom'): number => {
      const all = [Math.min(...boxes.map((box) => box[start])), Math.max(...boxes.map((box) => box[end]))];
      const [from, to] = all[1] - all[0] <= view[end] - view[start] ? all : [boxes[0][start], boxes[0][end]];
      return from >= view[start] + MARGIN && to <= view[end] - MARGIN ? 0 : (from + to - view[start] - view[end]) / 2;
    };
    this.frame.scrollBy(shift('left', 'right'), shift('top', 'bottom'));
  }

  private fittingScale(picture: SVGSVGElement): number {
    return this.frame.clientWidth / picture.viewBox.baseVal.width;
  }

  private setScale(scale: number | undefined): void {
    if (!this.picture) return;
    const { width, height } = this.picture.viewBox.baseVal;
    this.scale = scale;
    this.picture.style.width = scale === undefined ? '' : `${scale * width}px`;
    this.frame.classList.toggle('zoomed', scale !== undefined);
    // The frame grows with the picture only until that is legible.
    const framed = Math.max(this.fittingScale(this.picture), Math.min(scale ?? 0, LEGIBLE_SCALE));
    this.frame.style.height = scale === undefined ? '' : `${Math.ceil(framed * height)}px`;
  }

  private zoomOnStep(factor: number): void {
    this.zoom(factor, this.middle());
    this.scrollTo(this.followed);
  }

  /** What lies under `anchor` stays there. */
  private zoom(factor: number, anchor: Point): void {
    if (!this.picture) return;
    const fitting = this.fittingScale(this.picture);
    const scale = clamp((this.scale ?? fitting) * factor, fitting, MOST_SCALE);
    const before = this.picture.getBoundingClientRect();
    this.setScale(scale > 1.001 * fitting ? scale : undefined);
    const after = this.picture.getBoundingClientRect();
    const growth = after.width / before.width;
    this.frame.scrollBy(
      after.x + (anchor.x - before.x) * growth - anchor.x,
      after.y + (anchor.y - before.y) * growth - anchor.y,
    );
  }

  private middle(): Point {
    const { left, right, top, bottom } = this.frame.getBoundingClientRect();
    return { x: (left + right) / 2, y: (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2 };
  }

  /** A pinch on a touchpad comes as the wheel with Ctrl, too. */
  private wheeled(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(2 ** (-event.deltaY / WHEEL_PIXELS_A_DOUBLING), event);
  }

  private grabbed(grab: PointerEvent): void {
    if (grab.pointerType !== 'mouse' || grab.button !== 0 || grab.target === this.frame) return;
    const { frame } = this;
    const { scrollLeft, scrollTop } = frame;
    frame.setPointerCapture(grab.pointerId);
    frame.onpointermove = ({ x, y }) => frame.scrollTo(scrollLeft + grab.x - x, scrollTop + grab.y - y);
    frame.onlostpointercapture = () => {
      frame.onpointermove = null;
    };
  }

  private pinched(event: TouchEvent): void {
    if (event.touches.length !== 2) return;
    if (event.cancelable) event.preventDefault();
    const [one, other] = event.touches;
    const spread = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    const between = { x: (one.clientX + other.clientX) / 2, y: (one.clientY + other.clientY) / 2 };
    if (event.type === 'touchmove' && this.spread > 0) this.zoom(spread / this.spread, between);
    this.spread = spread;
  }
}
