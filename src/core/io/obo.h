#ifndef PPIMOD_CORE_IO_OBO_H
#define PPIMOD_CORE_IO_OBO_H

#include <istream>
#include <string>
#include <vector>

#include "core/base/executor.h"

namespace ppimod {

struct OboTerm {
  std::string id;
  std::string name;
  std::string name_space;
  bool obsolete = false;
};

// What a term says of another: is_a, alt_id, replaced_by, or a relationship's
// type.
struct OboLink {
  std::size_t term;
  std::string kind;
  std::string target;
};

struct OboFile {
  std::vector<OboTerm> terms;
  std::vector<OboLink> links;
};

// Reads the [Term] stanzas of an OBO 1.2 or 1.4 file.
OboFile parse_obo(std::istream& input, Worker& worker);

}  // namespace ppimod

#endif
