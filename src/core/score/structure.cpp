#include "core/score/structure.h"

#include <algorithm>

#include "core/graph/subgraph.h"
#include "core/score/conductance.h"
#include "core/score/quality.h"

namespace ppimod {

std::vector<SetStructure> set_structures(const Graph& graph,
                                         const NodeSets& sets, double penalty,
                                         Executor& executor) {
  const std::vector<double> strengths = graph.strengths();
  const double total = 2 * total_weight(graph);
  return map_subgraphs<SetStructure>(
      graph, sets, executor,
      [&](const NodeSet& set, const Graph& inside, Worker& worker) {
        double volume = 0;
        double boundary = 0;
        for (Node place = 0; place < inside.node_count(); ++place) {
          volume += strengths[set[place]];
          boundary += strengths[set[place]] - inside.strength(place);
        }
        const double inner = total_weight(inside);
        const auto arcs = static_cast<double>(inside.arc_count());
        const double size = std::max(inside.node_count(), 1);
        return SetStructure{arcs / 2,
                            inner,
                            boundary,
                            density(inside),
                            arcs / size,
                            conductance(boundary, volume, total),
                            cohesiveness(inner, boundary, size, penalty),
                            mean_clustering(inside, worker)};
      });
}

}  // namespace ppimod
