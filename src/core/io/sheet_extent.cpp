#include "core/io/sheet_extent.h"

#include <algorithm>
#include <string>
#include <string_view>

namespace ppimod {

double sheet_extent(std::istream& xml, Worker& worker) {
  double rows = 0;
  double columns = 0;
  // Rows and cells give their place as r="12" and r="C12".
  for (std::string tag; std::getline(xml, tag, '<');) {
    worker.charge(tag.size());
    const std::size_t start = tag.find(" r=");
    if (start == std::string::npos || start > tag.find('>')) continue;
    double row = 0;
    double column = 0;
    const std::size_t value = std::min(start + 4, tag.size());
    for (const char symbol : std::string_view(tag).substr(value)) {
      if (symbol >= 'A' && symbol <= 'Z') {
        column = 26 * column + (symbol - 'A' + 1);
      } else if (symbol >= '0' && symbol <= '9') {
        row = 10 * row + (symbol - '0');
      } else {
        break;
      }
    }
    rows = std::max(rows, row);
    columns = std::max(columns, column);
  }
  return rows * std::max(columns, 1.0);
}

}  // namespace ppimod
