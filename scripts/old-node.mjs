// Stand-ins for the built-ins that the source uses and Node 12 lacks. A bundle gets only those that it mentions.

/** For arrays, typed arrays and strings alike. */
const LIST_METHODS = {
  at: 'function (index) { return this[index < 0 ? this.length + index : index]; }',
  findLast: 'function (test) { return this[this.findLastIndex(test)]; }',
  findLastIndex: `function (test) {
  let index = this.length - 1;
  while (index >= 0 && !test(this[index], index, this)) index--;
  return index;
}`,
  toReversed: 'function () { return this.slice().reverse(); }',
  toSorted: 'function (order) { return this.slice().sort(order); }',
  toSpliced: `function (...edit) {
  const copy = this.slice();
  copy.splice(...edit);
  return copy;
}`,
  with: `function (index, value) {
  const copy = this.slice();
  copy[index < 0 ? this.length + index : index] = value;
  return copy;
}`,
};

const SUPPLY = `function supply(name, value) {
  for (const { prototype } of [Array, Object.getPrototypeOf(Int32Array), String]) {
    if (!prototype[name]) Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}`;

const OTHERS = {
  'performance.': 'if (!globalThis.performance) globalThis.performance = require("perf_hooks").performance;',
  WeakRef: 'if (!globalThis.WeakRef) globalThis.WeakRef = function (target) { this.deref = () => target; };',
  'Object.hasOwn(':
    'if (!Object.hasOwn) Object.hasOwn = (object, key) => Object.prototype.hasOwnProperty.call(object, key);',
  '.replaceAll(': `if (!"".replaceAll) String.prototype.replaceAll = function (from, to) {
  return this.replace(typeof from === "string" ? new RegExp(from.replace(/\\W/g, "\\\\$&"), "g") : from, to);
};`,
};

export function standInsFor(code) {
  const methods = Object.entries(LIST_METHODS)
    .filter(([name]) => code.includes(`.${name}(`) || (name === 'findLastIndex' && code.includes('.findLast(')))
    .map(([name, method]) => `supply("${name}", ${method});`);
  const others = Object.entries(OTHERS).flatMap(([mention, standIn]) => (code.includes(mention) ? [standIn] : []));
  const parts = [...(methods.length > 0 ? [SUPPLY] : []), ...methods, ...others];
  return parts.length === 0 ? '' : `// What Node 12 lacks\n${parts.join('\n')}\n\n`;
}
