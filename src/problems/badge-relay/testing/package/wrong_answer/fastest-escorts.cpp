// The fastest employee escorts each of the others, though two slow ones may do better together.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    int employees, queries;
    std::cin >> employees >> queries;
    std::vector<long long> times(employees);
    for (long long &time : times) std::cin >> time;
    while (queries-- > 0) {
        long long first, last, least, most, cap;
        std::cin >> first >> last >> least >> most >> cap;
        std::vector<long long> group;
        for (long long i = first - 1; i < last; i++) {
            if (least <= times[i] && times[i] <= most) group.push_back(times[i]);
        }
        std::sort(group.begin(), group.end());
        const long long size = std::min<long long>(group.size(), cap);
        const long long sum = std::accumulate(group.begin(), group.begin() + size, 0LL);
        std::cout << (size < 2 ? sum : sum + (size - 3) * group[0]) << '\n';
    }
}
