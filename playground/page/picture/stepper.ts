import { grouped } from '../../../src/text/wording.js';
import type { Steps, View } from '../../protocol.js';
import { byId, create, find, onPress, setAvailable } from '../dom.js';
import { MarkedPicture } from './marked-picture.js';
import { Viewport } from './viewport.js';

const NO_STEPS: Steps = { headings: [], count: 0 };
const WHOLE_PLAN = 0;

/** The picture, and the controls that step through its plan. */
export class Stepper {
  private readonly viewport = new Viewport();
  private readonly slider = find('#step', HTMLInputElement);
  private readonly words = byId('step-words');
  private picture: MarkedPicture | undefined;
  private steps = NO_STEPS;
  /** Counts the moves, so that the words of a step that has been left are dropped. */
  private moves = 0;

  /** `tell` gives the cells of a step (from 0). */
  constructor(private readonly tell: (step: number) => Promise<string[] | undefined>) {
    const move = (position: number): void => void this.goTo(position);
    this.slider.addEventListener('input', () => move(this.slider.valueAsNumber));
    onPress(byId('step-back'), () => move(this.slider.valueAsNumber - 1));
    onPress(byId('step-next'), () => move(this.slider.valueAsNumber + 1));
    onPress(byId('step-all'), () => move(WHOLE_PLAN));
  }

  show({ picture, value, steps = NO_STEPS }: View): void {
    this.steps = steps;
    this.slider.max = String(steps.count);
    byId('stepper').hidden = steps.count === 0;
    this.picture = new MarkedPicture(picture, `A picture of the result (${value}). The explanation tells the same.`);
    this.viewport.show(this.picture.svg, this.picture.subject);
    void this.goTo(WHOLE_PLAN);
  }

  /** `position` is a step from 1, or `WHOLE_PLAN`. */
  private async goTo(position: number): Promise<void> {
    const move = ++this.moves;
    const { count, headings } = this.steps;
    const isWhole = position === WHOLE_PLAN;
    const place = isWhole ? 'Whole plan' : `Step ${grouped(position)} of ${grouped(count)}`;
    this.slider.valueAsNumber = position;
    this.slider.ariaValueText = place;
    setAvailable(byId('step-back'), !isWhole);
    setAvailable(byId('step-all'), !isWhole);
    setAvailable(byId('step-next'), position < count);
    if (isWhole) {
      this.picture?.showStep(undefined);
      this.viewport.release();
      this.words.style.minHeight = '';
      return this.words.replaceChildren('The picture follows each step.');
    }
    const cells = await this.tell(position - 1);
    if (!cells || move !== this.moves) return;
    const shapes = this.picture?.showStep(position - 1) ?? [];
    this.words.replaceChildren(
      create('strong', { id: 'step-place' }, place),
      ...cells.flatMap((cell, column) => entryOf(headings[column], cell)),
      shapes.length > 0 ? '' : create('em', {}, 'This step is not in the picture.'),
    );
    // The words' room only grows, so that the picture does not bob up and down.
    this.words.style.minHeight = `${this.words.offsetHeight}px`;
    this.viewport.follow(shapes);
  }
}

/** The step's own number has been said already. */
function entryOf(heading: string, cell: string): HTMLElement[] {
  return cell === '' || heading === 'Step' ? [] : [create('span', {}, ` ${heading} `, create('b', {}, cell))];
}
