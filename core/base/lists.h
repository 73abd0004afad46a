// Short lists that serve as sets.
#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

namespace kijun {

template <class List, class Item>
bool lists(const List& list, const Item& item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

template <class Item>
void add_once(std::vector<Item>& list, std::type_identity_t<Item> item) {
  if (!lists(list, item)) list.push_back(std::move(item));
}

}  // namespace kijun
