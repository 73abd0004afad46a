// Keeps what depends only on the town and the language from one frame to the next.
#pragma once

#include <memory>

#include "ui/parts/screen.h"

namespace kijun::ui {

// `Value` must not point into the Town, which may be compiled anew from the same table.
template <class Value>
class TownCache {
 public:
  const Value& get(const Screen& s, Value (*make)(const Screen&)) {
    if (table_ != s.town->table || area_ != s.town->area || language_ != s.text.language()) {
      table_ = s.town->table;
      area_ = s.town->area;
      language_ = s.text.language();
      value_ = make(s);
    }
    return value_;
  }

 private:
  std::shared_ptr<const Table> table_;  // held, so that no other table can take its address
  const TableArea* area_ = nullptr;
  Language language_ = Language::Japanese;
  Value value_;
};

}  // namespace kijun::ui
