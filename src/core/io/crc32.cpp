#include "core/io/crc32.h"

#include <array>
#include <cstddef>

namespace ppimod {

namespace {

constexpr std::size_t kStride = 8;
using Tables = std::array<std::array<std::uint32_t, 256>, kStride>;

// tables[k][b] is the effect of byte b with k bytes after it, which lets a
// stride's bytes be looked up side by side.
constexpr Tables make_tables() {
  constexpr std::uint32_t kPolynomial = 0xedb88320;
  Tables tables{};
  for (std::uint32_t byte = 0; byte < tables[0].size(); ++byte) {
    std::uint32_t value = byte;
    for (auto& table : tables) {
      for (int bit = 0; bit < 8; ++bit) {
        value = (value >> 1U) ^ ((value & 1U) * kPolynomial);
      }
      table[byte] = value;
    }
  }
  return tables;
}

constexpr Tables kTables = make_tables();

}  // namespace

std::uint32_t crc32(std::string_view piece, std::uint32_t so_far) {
  std::uint32_t crc = ~so_far;
  for (; piece.size() >= kStride; piece.remove_prefix(kStride)) {
    std::uint32_t next = 0;
    for (std::size_t at = 0; at < kStride; ++at, crc >>= 8U) {
      const auto byte = static_cast<unsigned char>(piece[at]);
      next ^= kTables[kStride - 1 - at][(byte ^ crc) & 0xffU];
    }
    crc = next;
  }
  for (const char byte : piece) {
    crc = (crc >> 8U) ^
          kTables[0][(static_cast<unsigned char>(byte) ^ crc) & 0xffU];
  }
  return ~crc;
}

}  // namespace ppimod
