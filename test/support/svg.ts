// Reads a picture back into shapes on the page, with geometry of its own, for tests of what a reader would see.

/** Helvetica's widths, in thousandths of the size. Bold letters are up to a tenth wider; bold digits are not. */
const WIDTHS = Object.entries({
  222: "ijl'",
  278: ' .,:;!/ftI',
  333: 'r()-²"',
  500: 'cksvxyzJ',
  584: '+−×≈<>=',
  667: 'ABEKPSVXY&',
  722: 'wCDHNRU',
  833: 'mMGOQ',
  1000: 'W→…',
});

function widthOf(content: string, size: number, bold: boolean) {
  const ems = Array.from(content, (character) => {
    const listed = WIDTHS.find(([, characters]) => characters.includes(character))?.[0];
    return Number(listed ?? (character >= '\u2e80' ? 1000 : 556)) * (bold && /[a-z]/i.test(character) ? 1.07 : 1);
  });
  return (ems.reduce((sum, em) => sum + em, 0) * size) / 1000;
}

export type Point = { x: number; y: number };
export type Box = Point & { width: number; height: number };
/** `points` follow a line or a path; `box` is that of a rectangle, a circle or a text. */
export type Shape = {
  tag: string;
  attributes;
  steps: number[];
  points: Point[];
  box: Box;
  content: string;
  size: number;
};

export function readPicture(svg: string) {
  const shapes: Shape[] = [];
  const frames = [{ x: 0, y: 0, scale: 1, turned: false, steps: [] as number[] }];
  for (const [, closing, tag, list, empty, content] of svg.matchAll(/<(\/?)(\w+)([^>]*?)(\/?)>([^<]*)/g)) {
    if (closing) {
      frames.pop();
      continue;
    }
    const attributes = Object.fromEntries(Array.from(list.matchAll(/([\w-]+)="([^"]*)"/g), (match) => match.slice(1)));
    const frame = { ...frames[frames.length - 1] };
    for (const [, name, values] of (attributes.transform ?? '').matchAll(/(\w+)\(([^)]*)\)/g)) {
      const [first, second] = values.split(' ').map(Number);
      if (name === 'scale') frame.scale *= first;
      else if (name === 'rotate') frame.turned = true;
      else [frame.x, frame.y] = [frame.x + frame.scale * first, frame.y + frame.scale * second];
    }
    frame.steps = attributes['data-step']?.split(' ').map(Number) ?? frame.steps;
    if (!empty) frames.push(frame);
    const text = content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    shapes.push({ tag, attributes, steps: frame.steps, content: text, ...measure(tag, attributes, text, frame) });
  }
  const all = (tag: string) => shapes.filter((shape) => shape.tag === tag);
  const texts = all('text').filter(({ content }) => content !== '');
  return { all, texts, page: all('rect')[0].box, prose: texts.map(({ content }) => content).join(' ') };
}

function measure(tag: string, attributes, content: string, frame) {
  const number = (name: string) => Number(attributes[name] ?? 0);
  const at = (x: number, y: number) => ({ x: frame.x + frame.scale * x, y: frame.y + frame.scale * y });
  const boxAt = (x: number, y: number, width: number, height: number) => ({
    ...at(x, y),
    width: frame.scale * width,
    height: frame.scale * height,
  });
  const [x, y, radius, size] = ['x', 'y', 'r', 'font-size'].map(number);
  let box = boxAt(x, y, number('width'), number('height'));
  if (tag === 'circle') box = boxAt(number('cx') - radius, number('cy') - radius, 2 * radius, 2 * radius);
  if (tag === 'text') {
    const width = widthOf(content, size, 'font-weight' in attributes);
    const left = x - width * ({ middle: 0.5, end: 1 }[attributes['text-anchor']] ?? 0);
    box = frame.turned
      ? boxAt(x - size / 2, y - width / 2, size, width)
      : boxAt(left, y - 0.75 * size, width, 0.8 * size);
  }
  const points =
    tag === 'line'
      ? [at(number('x1'), number('y1')), at(number('x2'), number('y2'))]
      : Array.from((attributes.d ?? attributes.points ?? '').matchAll(/(-?[\d.]+),(-?[\d.]+)/g), (pair) =>
          at(Number(pair[1]), Number(pair[2])),
        );
  return { box, points, size: size * frame.scale };
}

export const centreOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const inside = ({ x, y }: Point, box: Box, margin = 0) =>
  x > box.x - margin && x < box.x + box.width + margin && y > box.y - margin && y < box.y + box.height + margin;

export const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** A point for about every two pixels of a line. */
export function traced(points: Point[]) {
  return points.slice(1).flatMap((to, leg) => {
    const from = points[leg];
    const count = Math.min(600, Math.ceil(distance(from, to) / 2)) || 1;
    return Array.from({ length: count + 1 }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / count,
      y: from.y + ((to.y - from.y) * step) / count,
    }));
  });
}

/** The line that a reader takes a label to name: the nearest, if no other runs through the label. */
export function lineNamedBy<Line extends { trace: Point[] }>(label: Shape, lines: Line[]) {
  const centre = centreOf(label.box);
  const squares = lines.map(({ trace }) =>
    trace.reduce((least, { x, y }) => Math.min(least, (x - centre.x) ** 2 + (y - centre.y) ** 2), Infinity),
  );
  const nearest = lines[squares.indexOf(Math.min(...squares))];
  const isCrossed = lines.some((line) => line !== nearest && line.trace.some((point) => inside(point, label.box)));
  return isCrossed ? undefined : nearest;
}

/** Text that is too small, cut off by the page's edge, or on top of other text. */
export function faultsOfText(svg: string) {
  const { texts, page } = readPicture(svg);
  return texts.flatMap(({ content, box, size }, index) => [
    ...(size < 9 ? [`"${content}" is ${size} px`] : []),
    ...(inside(box, page) && inside({ x: box.x + box.width, y: box.y + box.height }, page)
      ? []
      : [`"${content}" is cut off`]),
    ...texts
      .slice(0, index)
      .filter((other) => overlap(box, other.box))
      .map((other) => `"${content}" is on "${other.content}"`),
  ]);
}

/** The number that a label shows, with its sign and without its separators. */
export const numberIn = (label: string) => Number(label.replace('−', '-').replace(/[^\d-]/g, ''));
