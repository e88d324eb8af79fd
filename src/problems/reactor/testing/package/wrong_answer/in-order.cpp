// Fires the blocks in the order of their numbers.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    int blocks;
    std::cin >> blocks;
    std::vector<long long> lacking(blocks), outputs(blocks);
    for (long long &energy : lacking) std::cin >> energy;
    for (long long &energy : outputs) std::cin >> energy;
    for (int one, other; std::cin >> one >> other;) lacking[std::max(one, other) - 1] -= outputs[std::min(one, other) - 1];
    long long paid = 0;
    for (long long energy : lacking) paid += std::max(energy, 0LL);
    std::cout << paid << '\n';
}
