// A solution to parenting with one slip in it. docs/my-solution-is-wrong.md finds the slip.
#include <algorithm>
#include <iostream>
#include <vector>

struct Activity {
  int start, end, carer;
};

int handovers(std::vector<Activity> day) {
  std::sort(day.begin(), day.end(), [](auto &a, auto &b) { return a.start < b.start; });
  int count = 0, spare[2] = {720, 720};
  std::vector<std::pair<int, int>> gaps;
  for (size_t i = 0; i < day.size(); i++) {
    Activity now = day[i], next = day[(i + 1) % day.size()];
    spare[now.carer] -= now.end - now.start;
    if (next.carer != now.carer) count++;
    else gaps.push_back({(next.start - now.end + 1440) % 1440, now.carer});
  }
  std::sort(gaps.begin(), gaps.end());
  for (auto [length, carer] : gaps) {
    if (length < spare[carer]) spare[carer] -= length;
    else count += 2;
  }
  return count;
}

int main() {
  int cases;
  std::cin >> cases;
  for (int number = 1; number <= cases; number++) {
    int first, second;
    std::cin >> first >> second;
    std::vector<Activity> day(first + second);
    for (int i = 0; i < first + second; i++) {
      std::cin >> day[i].start >> day[i].end;
      day[i].carer = i >= first;
    }
    std::cout << "Case #" << number << ": " << handovers(day) << "\n";
  }
}
