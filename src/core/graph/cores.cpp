#include "core/graph/cores.h"

#include <numeric>
#include <utility>

namespace ppimod {

std::vector<Node> core_numbers(const Graph& graph) {
  const Node count = graph.node_count();
  std::vector<Node> degrees(count);
  std::vector<Node> starts(count + 1);  // Of each degree, in `order`.
  for (Node node = 0; node < count; ++node) {
    degrees[node] = graph.degree(node);
    ++starts[degrees[node]];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Node> order(count);
  std::vector<Node> places(count);
  for (Node node = 0; node < count; ++node) {
    places[node] = --starts[degrees[node]];
    order[places[node]] = node;
  }

  // Peels off the protein of lowest degree, and keeps the rest in order.
  for (Node next = 0; next < count; ++next) {
    const Node node = order[next];
    for (const Node near : graph.neighbours(node)) {
      if (degrees[near] <= degrees[node]) continue;
      const Node first = order[starts[degrees[near]]++];
      std::swap(order[places[near]], order[places[first]]);
      std::swap(places[near], places[first]);
      --degrees[near];
    }
  }
  return degrees;
}

}  // namespace ppimod
