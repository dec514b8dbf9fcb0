#ifndef PPIMOD_CORE_IO_PARSE_ERROR_H
#define PPIMOD_CORE_IO_PARSE_ERROR_H

#include <cstdint>
#include <stdexcept>
#include <string>

namespace ppimod {

class ParseError : public std::runtime_error {
 public:
  ParseError(std::uint64_t line, const std::string& problem)
      : std::runtime_error("On line " + std::to_string(line) + ", " + problem) {
  }
};

}  // namespace ppimod

#endif
