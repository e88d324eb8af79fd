// Always takes the longest step that lands safely, and gives up at a dead end.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    int potholes, kinds, school;
    std::cin >> potholes >> kinds >> school;
    std::vector<bool> unsafe(school + 1);
    for (int place; potholes-- > 0 && std::cin >> place;) unsafe[place] = true;
    std::vector<int> steps(kinds), landings;
    for (int &step : steps) std::cin >> step;
    std::sort(steps.rbegin(), steps.rend());
    for (int place = 0; place < school;) {
        const auto isSafe = [&](int step) { return place + step <= school && !unsafe[place + step]; };
        const auto step = std::find_if(steps.begin(), steps.end(), isSafe);
        if (step == steps.end()) {
            std::cout << "-1\n";
            return 0;
        }
        landings.push_back(place += *step);
    }
    std::cout << landings.size() << '\n';
    for (int place : landings) std::cout << place << (place < school ? ' ' : '\n');
}
