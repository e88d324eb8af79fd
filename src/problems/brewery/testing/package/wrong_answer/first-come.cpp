// Each brewery in turn fills whatever room it can reach, whatever that costs.
#include <algorithm>
#include <iostream>
#include <vector>

struct Brewery {
    long long quadratic, linear, capacity;
};

int main() {
    int breweryCount, storeCount;
    std::cin >> breweryCount >> storeCount;
    std::vector<Brewery> breweries(breweryCount);
    std::vector<long long> rooms(storeCount);
    for (Brewery &brewery : breweries) std::cin >> brewery.quadratic >> brewery.linear >> brewery.capacity;
    for (long long &room : rooms) std::cin >> room;
    long long litres = 0, cost = 0;
    for (const Brewery &brewery : breweries) {
        long long made = 0;
        for (long long &room : rooms) {
            int hasPath;
            std::cin >> hasPath;
            const long long sent = hasPath ? std::min(room, brewery.capacity - made) : 0;
            room -= sent;
            made += sent;
        }
        litres += made;
        cost += (brewery.quadratic * made + brewery.linear) * made;
    }
    std::cout << litres << '\n' << cost << "/1\n";
}
