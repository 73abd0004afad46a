#include "ui/widgets/id_map.h"

#include <algorithm>
#include <cstring>

namespace kijun::ui {

Id hash_of(Id seed, std::string_view text) {
  size_t at = 0;
  for (uint64_t word = 0; at + 8 <= text.size(); at += 8) {
    std::memcpy(&word, text.data() + at, 8);
    seed = hash_of(seed, word);
  }
  uint64_t rest = 1;
  for (; at < text.size(); ++at) rest = rest << 8 | static_cast<uint8_t>(text[at]);
  return hash_of(seed, rest);
}

size_t IdMap::slot_of(Id key) const {
  const size_t mask = slots_.size() - 1;
  size_t at = static_cast<size_t>(key * 0x9E3779B97F4A7C15 >> 40) & mask;
  while (slots_[at].key != key && slots_[at].key != 0) at = (at + 1) & mask;
  return at;
}

uint32_t IdMap::get(Id key) const { return slots_[slot_of(key)].value; }

uint32_t& IdMap::operator[](Id key) {
  if (size_ * 2 > slots_.size()) {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.key != 0) slots_[slot_of(slot.key)] = slot;
    }
  }
  Slot& slot = slots_[slot_of(key)];
  if (slot.key == 0) ++size_;
  slot.key = key;
  return slot.value;
}

void IdMap::clear() {
  std::fill(slots_.begin(), slots_.end(), Slot{});
  size_ = 0;
}

}  // namespace kijun::ui
