import type { Testing } from '../../common/testing.js';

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
    int number;
    if (std::scanf("%d", &number) == 1) return number;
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
}
`;

/** The contest asks for a C++ function, not a program. These files make a program of it. */
export const harness: Testing<unknown>['harness'] = {
  defines: 'game',
  files: { 'game.h': HEADER, 'driver.cpp': DRIVER },
};
