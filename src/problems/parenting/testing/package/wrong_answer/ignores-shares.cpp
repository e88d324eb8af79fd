// Counts the changes of owner round the clock, and forgets that each carer owes exactly half of the day.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    int cases;
    std::cin >> cases;
    for (int number = 1; number <= cases; number++) {
        int first, second, end;
        std::cin >> first >> second;
        const int count = first + second;
        std::vector<std::pair<int, bool>> activities(count);
        for (int i = 0; i < count; i++) {
            std::cin >> activities[i].first >> end;
            activities[i].second = i < first;
        }
        std::sort(activities.begin(), activities.end());
        int handovers = 0;
        for (int i = 0; i < count; i++) handovers += activities[i].second != activities[(i + 1) % count].second;
        std::cout << "Case #" << number << ": " << std::max(handovers, 2) << '\n';
    }
}
