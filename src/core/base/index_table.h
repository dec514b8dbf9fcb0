#ifndef PPIMOD_CORE_BASE_INDEX_TABLE_H
#define PPIMOD_CORE_BASE_INDEX_TABLE_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace ppimod {

// Numbers keys from 0 in the order they are first seen. Unlike
// std::unordered_map it allocates nothing for each key.
template <typename Key>
class IndexTable {
 public:
  std::int32_t index_of(const Key& key) {
    if (2 * keys_.size() >= slots_.size()) grow();
    Slot& slot = find(key);
    if (slot.index < 0) {
      slot = {key, static_cast<std::int32_t>(keys_.size())};
      keys_.push_back(key);
    }
    return slot.index;
  }

  const std::vector<Key>& keys() const { return keys_; }

 private:
  struct Slot {
    Key key{};
    std::int32_t index = -1;
  };

  Slot& find(const Key& key) {
    constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = std::hash<Key>()(key) * kGoldenRatio >> 32U & mask;
    while (slots_[at].index >= 0 && slots_[at].key != key) at = (at + 1) & mask;
    return slots_[at];
  }

  void grow() {
    slots_.assign(4 * slots_.size(), {});
    std::int32_t index = 0;
    for (const Key& key : keys_) find(key) = {key, index++};
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  std::vector<Key> keys_;
};

}  // namespace ppimod

#endif
