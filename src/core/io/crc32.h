#ifndef PPIMOD_CORE_IO_CRC32_H
#define PPIMOD_CORE_IO_CRC32_H

#include <cstdint>
#include <string_view>

namespace ppimod {

// The checksum of zip archives. Pass the result so far to go on with a new
// piece.
std::uint32_t crc32(std::string_view piece, std::uint32_t so_far = 0);

}  // namespace ppimod

#endif
