// Lists: short ones that serve as sets, and ordering any.
#pragma once

#include <algorithm>
#include <functional>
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

// A heap sort: each use of std::sort adds most of a kilobyte to the download.
template <class List, class Less = std::less<>>
void put_in_order(List& list, Less less = {}) {
  std::partial_sort(list.begin(), list.end(), list.end(), less);
}

}  // namespace kijun
