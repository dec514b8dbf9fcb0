#ifndef PPIMOD_CORE_SCORE_ASSIGNMENT_H
#define PPIMOD_CORE_SCORE_ASSIGNMENT_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"

namespace ppimod {

struct Offer {
  std::int32_t column;
  double weight;  // Positive.
};

// The weight of the heaviest matching that gives each row at most one of the
// columns on offer to it, and each column to at most one row.
//
// The Hungarian method with sparse shortest paths: a row's search visits only
// the rows that compete with it.
double heaviest_matching(const std::vector<std::vector<Offer>>& rows,
                         std::int32_t column_count, Worker& worker);

}  // namespace ppimod

#endif
