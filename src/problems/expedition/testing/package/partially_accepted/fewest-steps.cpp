// Each squad takes a walk with the fewest steps: legal, and blind to the values.
#include <iostream>
#include <set>
#include <vector>

struct Path {
    int from, to;
    std::set<int> banned;
};

int main() {
    int points, count, squads, start, goal;
    std::cin >> points >> count >> squads >> start >> goal;
    std::vector<Path> paths(count + 1);
    std::vector<std::vector<int>> entering(points + 1);
    for (int path = 1; path <= count; path++) {
        int value, bans;
        std::cin >> paths[path].from >> paths[path].to >> value >> bans;
        for (int squad; bans-- > 0 && std::cin >> squad;) paths[path].banned.insert(squad);
        entering[paths[path].to].push_back(path);
    }
    for (int squad = 1; squad <= squads; squad++) {
        std::vector<int> onward(points + 1), steps(points + 1, -1), reached{goal};
        steps[goal] = 0;
        for (std::size_t next = 0; next < reached.size(); next++) {
            for (int path : entering[reached[next]]) {
                const int from = paths[path].from;
                if (steps[from] >= 0 || paths[path].banned.count(squad)) continue;
                steps[from] = steps[reached[next]] + 1;
                onward[from] = path;
                reached.push_back(from);
            }
        }
        std::cout << steps[start];
        for (int point = start; point != goal; point = paths[onward[point]].to) std::cout << ' ' << onward[point];
        std::cout << '\n';
    }
}
