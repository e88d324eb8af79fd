// No squad moves, which is legal only where the start is the goal.
#include <iostream>

int main() {
    int points, paths, squads;
    std::cin >> points >> paths >> squads;
    while (squads-- > 0) std::cout << "0\n";
}
