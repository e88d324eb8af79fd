/** Each colour on a light and on a dark page. The hues are Okabe and Ito's, chosen for colour-blind readers. */
const SHADES = {
  paper: ['#ffffff', '#14181d'],
  panel: ['#f1f3f5', '#222830'],
  grid: ['#d5dae0', '#39424d'],
  faint: ['#98a2ad', '#6b7785'],
  muted: ['#57616c', '#a3aeba'],
  ink: ['#1b2026', '#e8edf2'],
  blue: ['#0072b2', '#4aa8e0'],
  orange: ['#e69f00', '#f0b232'],
  green: ['#009e73', '#2fc49b'],
  red: ['#d55e00', '#f07f2e'],
  purple: ['#cc79a7', '#de96bf'],
  sky: ['#56b4e9', '#9bd6f7'],
  paleBlue: ['#d3e7f3', '#1b3a50'],
  paleOrange: ['#faebc8', '#4a3a14'],
  paleGreen: ['#d0eee4', '#14423a'],
  paleRed: ['#f8dfcc', '#4e2c14'],
} as const;

/** Draw with these alone: the frame swaps each for its dark shade on a dark page. */
export const colour = Object.fromEntries(Object.entries(SHADES).map(([name, [light]]) => [name, light])) as Readonly<
  Record<keyof typeof SHADES, string>
>;

const SERIES = [colour.blue, colour.orange, colour.green, colour.purple, colour.red, colour.sky];
const DASHES = [undefined, '7 4', '2 4'];

/** The look of the `index`th of many things. Dashes tell them apart once the hues repeat. */
export function series(index: number): { colour: string; dash: string | undefined } {
  return { colour: SERIES[index % SERIES.length], dash: DASHES[Math.floor(index / SERIES.length) % DASHES.length] };
}

/** Renderers without CSS show the light shades, on the picture's own background. */
export function darkStyle(): string {
  const rules = Object.values(SHADES).flatMap(([light, dark]) =>
    ['fill', 'stroke'].map((paint) => `.bestplan [${paint}="${light}"]{${paint}:${dark}}`),
  );
  return `@media (prefers-color-scheme:dark){${rules.join('')}}`;
}
