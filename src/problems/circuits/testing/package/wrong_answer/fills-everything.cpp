// Fills every open slot, whatever the rules say.
#include <algorithm>
#include <iostream>
#include <string>

int main() {
    int size;
    std::cin >> size;
    long long open = 0;
    for (std::string row; size-- > 0 && std::cin >> row;) open += std::count(row.begin(), row.end(), '.');
    std::cout << open << '\n';
}
