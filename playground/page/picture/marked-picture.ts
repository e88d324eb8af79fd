// A picture as part of the page, with the shapes that src/picture/steps.ts marks.

const STYLE = /<style>(.*?)<\/style>/s;
const GLOW_PIXELS = 2;
/** The page's policy allows no style element, so the picture's own rules are kept here. */
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];

export class MarkedPicture {
  readonly svg: SVGSVGElement;
  private readonly marks: readonly { shape: SVGGElement; steps: readonly number[] }[];

  /** `markup` is a painter's, in which all of a user's text is escaped. */
  constructor(markup: string, label: string) {
    const { documentElement } = new DOMParser().parseFromString(markup.replace(STYLE, ''), 'image/svg+xml');
    const root: Element = document.adoptNode(documentElement);
    if (!(root instanceof SVGSVGElement)) throw new Error('the picture is no SVG');
    sheet.replaceSync(STYLE.exec(markup)?.[1] ?? '');
    // It would be a tooltip that follows every drag.
    root.querySelector(':scope > title')?.remove();
    root.id = 'picture';
    root.ariaLabel = label;
    this.svg = root;
    this.marks = Array.from(root.querySelectorAll<SVGGElement>('[data-step]'), (shape) => ({
      shape,
      steps: (shape.dataset.step ?? '').split(' ').map(Number),
    }));
  }

  /** Where the plan begins, or with none drawn, the picture's first round shape. */
  get subject(): Element | undefined {
    const earliest = this.marks.reduce((least, { steps }) => Math.min(least, steps[0]), Infinity);
    return (
      this.marks.find(({ steps }) => steps[0] === earliest)?.shape ?? this.svg.querySelector('circle') ?? undefined
    );
  }

  /** Shows the plan as it stands at a step, or for `undefined`, all of it. Gives the shapes of that step. */
  showStep(step: number | undefined): SVGGElement[] {
    const lit = this.marks.filter(({ steps }) => step !== undefined && steps.includes(step)).map(({ shape }) => shape);
    // A glow is measured in the shape's own units, which may be scaled.
    const scales = lit.map((shape) => shape.getScreenCTM()?.a ?? 1);
    for (const { shape, steps } of this.marks) {
      if (step === undefined) delete shape.dataset.when;
      else shape.dataset.when = steps[0] > step ? 'later' : 'earlier';
    }
    for (const [index, shape] of lit.entries()) {
      shape.dataset.when = 'now';
      shape.style.setProperty('--glow', `${GLOW_PIXELS / scales[index]}px`);
    }
    return lit;
  }
}
