import type { Harness } from '../../../testable.js';
import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = [
  '3\n4 10 1\n0 6 0 1\n4 8 6 2\n10 2 7 3\n0 8 4 4\n3 6 2\n2 6 0 0\n4 0 1 0\n5 0 2 0\n' +
    '7 9 2\n3 0 1 7\n3 6 1 8\n6 9 4 9\n3 0 7 3\n3 6 7 3\n3 6 7 5\n6 9 10 5\n',
];

export function write(instances: readonly Instance[]): string {
  const cases = instances.map(({ length, health, cats }) =>
    writeRows([[cats.length, length, health], ...cats.map(({ from, to, time, cost }) => [from, to, time, cost])]),
  );
  return `${instances.length}\n${cases.join('')}`;
}

const HEADER = `#ifndef GAME_H
#define GAME_H

#include <vector>

long long game(int n, int m, int k, std::vector<int> a, std::vector<int> b, std::vector<int> t, std::vector<int> w);

#endif
`;

const DRIVER = String.raw`// Reads a file of cases, calls game() for each, and prints its answers.
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

#include "game.h"

static int readNumber() {
    long long number;
    if (std::scanf("%lld", &number) == 1) return static_cast<int>(number);
    std::fputs("driver: expected a whole number\n", stderr);
    std::exit(2);
}

int main() {
    for (int cases = readNumber(); cases > 0; cases--) {
        const int n = readNumber();
        const int m = readNumber();
        const int k = readNumber();
        std::vector<int> a(n), b(n), t(n), w(n);
        for (int i = 0; i < n; i++) {
            a[i] = readNumber();
            b[i] = readNumber();
            t[i] = readNumber();
            w[i] = readNumber();
        }
        std::printf("%lld\n", game(n, m, k, std::move(a), std::move(b), std::move(t), std::move(w)));
    }
    return 0;
}
`;

/** The contest asks for a C++ function, not a program. These files make a program of it. */
export const harness: Harness = {
  defines: 'game',
  files: { 'game.h': HEADER, 'driver.cpp': DRIVER },
  sample: { input: samples[0], answer: '6 -1 35' },
};
