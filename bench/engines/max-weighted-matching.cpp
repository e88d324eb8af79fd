// LEMON's MaxWeightedMatching. Reads "nodes edges", then "u v weight" for each edge.
// Prints the weight, then the milliseconds for building the graph and solving.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <vector>

struct Edge {
    int u, v;
    long long weight;
};

int main() {
    int nodes, count;
    if (std::scanf("%d %d", &nodes, &count) != 2) return 1;
    std::vector<Edge> edges(count);
    for (Edge& edge : edges) {
        if (std::scanf("%d %d %lld", &edge.u, &edge.v, &edge.weight) != 3) return 1;
    }

    const auto start = std::chrono::steady_clock::now();
    using Graph = lemon::SmartGraph;
    Graph graph;
    graph.reserveNode(nodes);
    graph.reserveEdge(count);
    for (int node = 0; node < nodes; node++) graph.addNode();
    for (const Edge& edge : edges) graph.addEdge(Graph::nodeFromId(edge.u), Graph::nodeFromId(edge.v));
    Graph::EdgeMap<long long> weights(graph);
    for (int index = 0; index < count; index++) weights[Graph::edgeFromId(index)] = edges[index].weight;
    lemon::MaxWeightedMatching<Graph, Graph::EdgeMap<long long>> matching(graph, weights);
    matching.run();
    const long long weight = matching.matchingWeight();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.3f\n", weight, taken.count());
}
