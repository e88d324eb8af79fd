// LEMON's NetworkSimplex with its default, block search. Reads "nodes arcs", each node's supply, then
// "from to capacity cost" for each arc. Prints the cost, then the milliseconds for building the graph and solving.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <vector>

struct Arc {
    int from, to;
    long long capacity, cost;
};

int main() {
    int nodes, count;
    if (std::scanf("%d %d", &nodes, &count) != 2) return 1;
    std::vector<long long> supplies(nodes);
    for (long long& supply : supplies) {
        if (std::scanf("%lld", &supply) != 1) return 1;
    }
    std::vector<Arc> arcs(count);
    for (Arc& arc : arcs) {
        if (std::scanf("%d %d %lld %lld", &arc.from, &arc.to, &arc.capacity, &arc.cost) != 4) return 1;
    }

    const auto start = std::chrono::steady_clock::now();
    using Graph = lemon::SmartDigraph;
    Graph graph;
    graph.reserveNode(nodes);
    graph.reserveArc(count);
    for (int node = 0; node < nodes; node++) graph.addNode();
    for (const Arc& arc : arcs) graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
    Graph::NodeMap<long long> supply(graph);
    Graph::ArcMap<long long> capacities(graph), costs(graph);
    for (int node = 0; node < nodes; node++) supply[Graph::nodeFromId(node)] = supplies[node];
    for (int index = 0; index < count; index++) {
        capacities[Graph::arcFromId(index)] = arcs[index].capacity;
        costs[Graph::arcFromId(index)] = arcs[index].cost;
    }
    lemon::NetworkSimplex<Graph, long long, long long> simplex(graph);
    if (simplex.upperMap(capacities).costMap(costs).supplyMap(supply).run() != simplex.OPTIMAL) return 1;
    const long long cost = simplex.totalCost();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.3f\n", cost, taken.count());
}
