#ifndef PPIMOD_CORE_IO_METIS_H
#define PPIMOD_CORE_IO_METIS_H

#include <cstdint>
#include <istream>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

// A METIS file as written: each edge from both ends, proteins counted from 1.
struct MetisFile {
  Node node_count = 0;
  std::uint64_t declared_edges = 0;
  std::vector<Node> from;
  std::vector<Node> to;
  std::vector<double> weights;  // Empty if the file has none.
};

// Reads the graph format of METIS: a header `n m [fmt [ncon]]`, then one line
// of neighbours for each protein. Memory follows the content, never the header.
MetisFile parse_metis(std::istream& input, Worker& worker);

}  // namespace ppimod

#endif
