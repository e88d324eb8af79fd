// LEMON's Preflow, both phases. Reads "nodes arcs source sink", then "from to capacity" for each arc.
// Prints the flow's value, then the milliseconds for building the graph and solving.
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <vector>

struct Arc {
    int from, to;
    long long capacity;
};

int main() {
    int nodes, count, source, sink;
    if (std::scanf("%d %d %d %d", &nodes, &count, &source, &sink) != 4) return 1;
    std::vector<Arc> arcs(count);
    for (Arc& arc : arcs) {
        if (std::scanf("%d %d %lld", &arc.from, &arc.to, &arc.capacity) != 3) return 1;
    }

    const auto start = std::chrono::steady_clock::now();
    using Graph = lemon::SmartDigraph;
    Graph graph;
    graph.reserveNode(nodes);
    graph.reserveArc(count);
    for (int node = 0; node < nodes; node++) graph.addNode();
    for (const Arc& arc : arcs) graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
    Graph::ArcMap<long long> capacities(graph);
    for (int index = 0; index < count; index++) capacities[Graph::arcFromId(index)] = arcs[index].capacity;
    lemon::Preflow<Graph, Graph::ArcMap<long long>> preflow(graph, capacities, Graph::nodeFromId(source),
                                                           Graph::nodeFromId(sink));
    preflow.run();
    const long long value = preflow.flowValue();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.3f\n", value, taken.count());
}
