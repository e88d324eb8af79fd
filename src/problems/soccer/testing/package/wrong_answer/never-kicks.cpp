// The first player carries the ball all the way.
#include <cstdlib>
#include <iostream>

int main() {
    long long height, width, roll, kick, step, players, fromSouth, fromEast, south = 0, east = 0;
    std::cin >> height >> width >> roll >> kick >> step >> players >> fromSouth >> fromEast;
    while (--players > 0) std::cin >> south >> east;
    std::cout << step * (std::llabs(south - fromSouth) + std::llabs(east - fromEast)) << '\n';
}
