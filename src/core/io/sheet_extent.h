#ifndef PPIMOD_CORE_IO_SHEET_EXTENT_H
#define PPIMOD_CORE_IO_SHEET_EXTENT_H

#include <istream>

#include "core/base/executor.h"

namespace ppimod {

// The rows times the columns that the XML of an xlsx sheet refers to.
double sheet_extent(std::istream& xml, Worker& worker);

}  // namespace ppimod

#endif
