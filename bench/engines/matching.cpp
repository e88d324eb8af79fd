// LEMON's matchings. Reads "job nodes edges", then "u v weight" for each edge.
// Prints the value, then the milliseconds for building the graph and solving.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

struct Edge {
    int u, v;
    long long weight;
};

long long solve(const std::string& job, const Graph& graph, const std::vector<Edge>& edges) {
    if (job == "largest") {
        lemon::MaxMatching<Graph> matching(graph);
        matching.run();
        return matching.matchingSize();
    }
    Weights weights(graph);
    if (job == "lightest-perfect") {
        for (size_t index = 0; index < edges.size(); index++) weights[Graph::edgeFromId(index)] = -edges[index].weight;
        lemon::MaxWeightedPerfectMatching<Graph, Weights> matching(graph, weights);
        return matching.run() ? -matching.matchingWeight() : -1;
    }
    // More than any matching of the benchmark weighs, so that one more edge always pays.
    const long long bonus = job == "heaviest-largest" ? 1'000'000'000'000 : 0;
    for (size_t index = 0; index < edges.size(); index++) weights[Graph::edgeFromId(index)] = edges[index].weight + bonus;
    lemon::MaxWeightedMatching<Graph, Weights> matching(graph, weights);
    matching.run();
    return matching.matchingWeight() - bonus * matching.matchingSize();
}

int main() {
    char job[32];
    int nodes, count;
    if (std::scanf("%31s %d %d", job, &nodes, &count) != 3) return 1;
    std::vector<Edge> edges(count);
    for (Edge& edge : edges) {
        if (std::scanf("%d %d %lld", &edge.u, &edge.v, &edge.weight) != 3) return 1;
    }

    const auto start = std::chrono::steady_clock::now();
    Graph graph;
    graph.reserveNode(nodes);
    graph.reserveEdge(count);
    for (int node = 0; node < nodes; node++) graph.addNode();
    for (const Edge& edge : edges) graph.addEdge(Graph::nodeFromId(edge.u), Graph::nodeFromId(edge.v));
    const long long value = solve(job, graph, edges);
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.3f\n", value, taken.count());
}
