// Hashing, and a flat map from non-zero hashes to small values, for the look-ups that a frame makes by the thousand.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace kijun::ui {

using Id = uint64_t;

constexpr Id hash_of(Id seed, uint64_t value) {
  const Id mixed = ((seed << 5 | seed >> 59) ^ value) * 0x9E3779B97F4A7C15;
  return mixed ^ mixed >> 29;
}
Id hash_of(Id seed, std::string_view text);

// Open addressing. Nothing is removed but by clear(), which keeps the memory.
class IdMap {
 public:
  uint32_t get(Id key) const;  // 0 if absent
  uint32_t& operator[](Id key);
  void clear();

 private:
  struct Slot {
    Id key = 0;
    uint32_t value = 0;
  };
  size_t slot_of(Id key) const;

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  size_t size_ = 0;
};

}  // namespace kijun::ui
