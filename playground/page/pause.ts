/** How long after the last key the page acts on what was typed. */
export const TYPING_PAUSE_MS = 400;

/** An action that waits for the user to pause. A new one takes the place of any that is still waiting. */
export class Pause {
  private timer: ReturnType<typeof setTimeout> | undefined;

  after(milliseconds: number, action: () => void): void {
    this.cancel();
    if (milliseconds === 0) action();
    else this.timer = setTimeout(action, milliseconds);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
