/** `1,234,567`, for an amount. A number that names something, such as a block, stays as the input has it. */
export function grouped(amount: number | bigint | string): string {
  // By hand, since loading the locale's data would cost a short run a tenth of its time.
  return String(amount).replace(/(?<![.\d])\d{4,}/g, (digits) => {
    const head = digits.length % 3 || 3;
    return digits.slice(0, head) + digits.slice(head).replace(/.../g, ',$&');
  });
}

/** `1 kick`, `2,000 kicks`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** `1, 2 and 3`, or past `most` items, `1, 2 and 98 more`. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${grouped(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
