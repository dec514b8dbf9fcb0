#ifndef PPIMOD_CORE_CLUSTER_FILTER_H
#define PPIMOD_CORE_CLUSTER_FILTER_H

#include <cstddef>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// Goes through the sets in order and drops each whose neighbourhood affinity
// with one already kept reaches `max_overlap`. Returns which are kept.
std::vector<bool> drop_redundant(const NodeSets& sets, Node node_count,
                                 double max_overlap, Worker& worker);

// Cuts a set into connected pieces of `min_size` to `max_size` proteins; some
// proteins may end in none. Each piece grows from the best connected protein
// left, and stops at the size where the least of its weight leads out of it.
NodeSets split_set(const Graph& graph, const NodeSet& set, std::size_t min_size,
                   std::size_t max_size, Worker& worker);

}  // namespace ppimod

#endif
