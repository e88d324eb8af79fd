import type { LimitFlags } from '../../contestant.js';
import type { JuryFlags } from '../../jury-options.js';

export interface ExportFlags extends LimitFlags, JuryFlags {
  readonly submission?: string;
  readonly tests?: string;
  readonly package?: string;
  readonly harness?: string;
}
