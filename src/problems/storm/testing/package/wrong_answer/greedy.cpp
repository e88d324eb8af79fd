// Adds the street that gains the most, and never gives one back.
#include <iostream>
#include <vector>

struct Street {
    int from, to;
    long long effect;
};

int main() {
    std::ios::sync_with_stdio(false);
    int cases;
    for (std::cin >> cases; cases > 0; cases--) {
        int crossings, count, most;
        std::cin >> crossings >> count >> most;
        std::vector<long long> readings(crossings + 1);
        for (int i = 1; i <= crossings; i++) std::cin >> readings[i];
        std::vector<Street> streets(count);
        for (Street &street : streets) std::cin >> street.from >> street.to >> street.effect;
        const auto gain = [&](const Street &street) { return readings[street.from] + readings[street.to] - street.effect; };
        long long value = 0;
        while (most-- > 0) {
            Street best = streets[0];
            for (const Street &street : streets) {
                if (gain(street) > gain(best)) best = street;
            }
            if (gain(best) <= 0) break;
            value += gain(best);
            readings[best.from] = readings[best.to] = 0;
        }
        std::cout << value << '\n';
    }
}
