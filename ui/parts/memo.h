// Keeps a value that takes longer than a frame to make, for as long as what it was made from stays the same.
#pragma once

#include <memory>
#include <optional>
#include <tuple>
#include <utility>

#include "ui/parts/screen.h"

namespace kijun::ui {

// Give a table or a town as its shared pointer: it is then held, so that no other can take its address.
template <class Value, class... Keys>
class Memo {
 public:
  template <class Make>
  const Value& get(std::tuple<Keys...> keys, const Make& make) {
    if (keys_ != keys) value_ = make();
    keys_ = std::move(keys);
    return value_;
  }

 private:
  std::optional<std::tuple<Keys...>> keys_;
  Value value_{};
};

// What `make` gives for the screen's town and language. It must not point into the Town, which may be compiled anew.
template <auto make>
const auto& kept_for_town(const Screen& s) {
  static Memo<decltype(make(s)), std::shared_ptr<const Table>, const TableArea*, Language> memo;
  return memo.get({s.town->table, s.town->area, s.text.language()}, [&] { return make(s); });
}

}  // namespace kijun::ui
