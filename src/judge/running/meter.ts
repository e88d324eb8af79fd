import { now } from './clock.js';
import type { Report } from './launcher.js';
import type { Usage } from './process-tree.js';

/**
 * The time and memory of one run. Its time is what a quiet machine would show: the processor time that it used and the
 * time that it slept, but not the time that it waited for a core; and never more than the clock says.
 */
export class Meter {
  private readonly startedAt = now();
  private endedAt: number | undefined;
  private sampledAt = this.startedAt;
  private latest: Usage = { cpuSeconds: 0, busy: true, peakKilobytes: 0, heldKilobytes: 0 };
  private cpuSeconds = 0;
  private sleptSeconds = 0;
  private peakKilobytes = 0;

  sample(usage: Usage): void {
    const at = now();
    const idle = !usage.busy && !this.latest.busy && usage.cpuSeconds === this.latest.cpuSeconds;
    if (idle) this.sleptSeconds += (at - this.sampledAt) / 1000;
    // Between `vfork` and `exec` two processes show the same memory, so a total counts only if it lasts.
    const held = Math.min(usage.heldKilobytes, this.latest.heldKilobytes);
    this.peakKilobytes = Math.max(this.peakKilobytes, usage.peakKilobytes, held);
    this.cpuSeconds = Math.max(this.cpuSeconds, usage.cpuSeconds);
    [this.latest, this.sampledAt] = [usage, at];
  }

  /** The program has ended. A report has the kernel's own totals. */
  end(report?: Report): void {
    this.endedAt ??= now();
    if (report === undefined) return;
    this.sampledAt = this.endedAt;
    this.cpuSeconds = Math.max(this.cpuSeconds, report.cpuSeconds);
    this.peakKilobytes = Math.max(this.peakKilobytes, report.peakKilobytes);
  }

  clockSeconds(): number {
    return ((this.endedAt ?? now()) - this.startedAt) / 1000;
  }

  /** Whatever no sample covers counts in full, so without samples this is the time on the clock. */
  seconds(): number {
    const unseen = ((this.endedAt ?? now()) - this.sampledAt) / 1000;
    return Math.min(this.clockSeconds(), this.cpuSeconds + this.sleptSeconds + unseen);
  }

  /** Undefined if it was never seen. */
  megabytes(): number | undefined {
    return this.peakKilobytes > 0 ? this.peakKilobytes / 1024 : undefined;
  }
}
