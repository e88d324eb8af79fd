import { Rational } from '../../../engines/rational.js';
import { counted } from '../../../text/wording.js';
import type { Region } from '../model.js';
import type { Value } from '../types.js';

export const MARGIN_NOTE = "The margin is the rate at which a brewery's cost grows with its last drop.";

/** `7`, `7/2`, or where the fraction takes more than `room` characters, a rounded `≈3.51`. */
export function showFraction(value: Rational, room = 9): string {
  const exact = value.denominator === 1n ? String(value.numerator) : value.toString();
  if (exact.length <= room || (value.denominator === 1n && exact.length <= 21)) return exact;
  const near = value.toNumber();
  const size = Math.abs(near);
  if (size === 0) return 'under 10^-300';
  if (size > 1e300) return 'a number of over 300 digits';
  return `≈${size < 0.1 ? near.toPrecision(2) : size < 1e10 ? near.toFixed(2) : near.toPrecision(7)}`;
}

/** `8 litres at a cost of 85/2`. */
export function showValue({ litres, cost }: Value): string {
  return `${counted(litres, 'litre')} at a cost of ${showFraction(Rational.parse(cost), 44)}`;
}

/** How far apart two different costs are, if they are so long and so close that both are shown alike. */
export function showGap(cost: Rational, other: Rational): string {
  if (showFraction(cost, 44) !== showFraction(other, 44)) return '';
  return ` (the costs differ by ${showFraction(cost.compare(other) > 0 ? cost.subtract(other) : other.subtract(cost))})`;
}

/** `3x² + x`: what x litres cost at a brewery. */
export function showFormula({ quadraticCost, linearCost }: Region, brewery: number): string {
  const term = (factor: number, power: string): string[] =>
    factor === 0 ? [] : [`${factor === 1 ? '' : factor}${power}`];
  return [...term(quadraticCost[brewery], 'x²'), ...term(linearCost[brewery], 'x')].join(' + ') || '0';
}
