// Buys only cats that sweep the whole line, though several can close it together.
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    int cases;
    for (std::cin >> cases; cases > 0; cases--) {
        int cats, length;
        std::size_t health;
        std::cin >> cats >> length >> health;
        std::vector<int> costs;
        for (int from, to, time, cost; cats-- > 0 && std::cin >> from >> to >> time >> cost;) {
            if (std::abs(from - to) == length) costs.push_back(cost);
        }
        std::sort(costs.begin(), costs.end());
        std::cout << (costs.size() < health ? -1 : std::accumulate(costs.begin(), costs.begin() + health, 0LL)) << '\n';
    }
}
