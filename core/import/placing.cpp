#include "core/import/placing.h"

#include <algorithm>
#include <bit>

namespace kijun {
namespace {

ProductSet lowest_of(ProductSet set) { return set & (~set + 1); }
Tier tier_of(ProductSet set) { return products()[static_cast<size_t>(std::countr_zero(set))].tier; }
ProductSet beside(ProductSet set) { return (set << 1U | set >> 1U) & ~set & kEveryProduct; }
void narrow(ProductSet& set, ProductSet to) { set = (set & to) != 0 ? set & to : set; }

ProductSet products_in(Tier tier) {
  ProductSet set = 0;
  for (const Product& product : products()) set |= product.tier == tier ? ProductSet{1} << index_of(product) : 0;
  return set;
}

class Placer {
 public:
  Placer(const std::vector<Entry>& entries, Layout layout)
      : entries_(entries), layout_(layout), count_(entries.size()), placings_(count_), words_(count_) {}

  std::vector<Placing> run() {
    for (size_t i = 0; i < count_; ++i) weigh(i);
    choose();
    doubt_joined_lines();
    // In a grid, a label cannot have slipped.
    if (layout_ != Layout::Spans) doubt_neighbours();
    const std::vector<bool> known = settled();
    for (size_t i = 0; i < count_; ++i) {
      if (known[i]) continue;
      // A row that says nothing of itself is the rest of the product above, or one that is missing.
      const ProductSet next = nearest(known, i, 1);
      if (placings_[i].products == kEveryProduct) narrow(placings_[i].products, ~next);
      narrow(placings_[i].products, between(nearest(known, i, -1), next));
    }
    return std::move(placings_);
  }

 private:
  bool is_one(size_t i) const {
    const ProductSet set = placings_[i].products;
    return std::has_single_bit(set) || (entries_[i].label.shared && set == entries_[i].label.products);
  }

  std::vector<bool> settled() const {
    std::vector<bool> known(count_);
    for (size_t i = 0; i < count_; ++i) known[i] = !placings_[i].in_doubt && is_one(i);
    return known;
  }

  // The product of the nearest known entry in one direction, if there is one.
  ProductSet nearest(const std::vector<bool>& known, size_t i, int step) const {
    for (i += step; i < count_; i += step) {
      if (known[i]) return placings_[i].products;
    }
    return 0;
  }

  // Those from one product to another in the official order. None if the two are out of order.
  static ProductSet between(ProductSet from, ProductSet to) {
    return (from == 0 ? kEveryProduct : ~(lowest_of(from) - 1)) &
           (to == 0 ? kEveryProduct : std::bit_floor(to) * 2 - 1);
  }

  // Whether an entry is one more zone of the block above it.
  bool adds_zone(size_t i) const {
    if (i == 0 || entries_[i].zone.empty() || entries_[i - 1].zone.empty()) return false;
    for (size_t above = i; above-- > 0;) {
      if (entries_[above].zone == entries_[i].zone) return false;
      if (entries_[above].label.products != 0) break;
    }
    return true;
  }

  // What the entry itself says.
  void weigh(size_t i) {
    const Entry& entry = entries_[i];
    Placing& placing = placings_[i];
    const ProductSet label = entry.label.products;
    const ProductSet said = products_of_wording(entry.wording);
    const ProductSet element = products_of_element(entry.element);
    const ProductSet words = words_[i] = said != 0 ? said : element != 0 ? element : kEveryProduct;
    placing.own_element = element == 0 || (element & words) != 0;
    if (label == 0) {
      placing.products = words;
      placing.in_doubt = entry.stray || (element == 0 && entry.zone.empty());
    } else if ((label & words) != 0 && !entry.stray) {
      placing.products = entry.label.shared ? label : label & words;
    } else {
      // The label has slipped if the element sides with the wording, or the row fits the block above.
      placing.moved = !entry.stray && (((element & words) != 0 && (element & label) == 0) ||
                                       (adds_zone(i) && (said & words_[i - 1]) != 0));
      placing.in_doubt = !placing.moved;
      placing.products = placing.moved ? words : label | said;
    }
    // Only rows such as なだれ have figures of several kinds.
    if (const ProductSet both = products_run_together(entry.wording); (both & placing.products) != 0) {
      placing.in_doubt = true;
      placing.products |= both;
    }
  }

  // In text, a heading that is not on its tier's first row has slipped, or is centred, and shows no boundary.
  bool opens_tier(size_t i) const {
    const std::optional<Tier> heading = entries_[i].heading;
    return heading && (layout_ == Layout::Spans || (placings_[i].products & lowest_of(products_in(*heading))) != 0);
  }

  // A tier holds down to where the next opens. If the rows change tier before that, those between may be of either.
  bool tier_holds(const std::vector<bool>& known, size_t i, Tier tier) const {
    if (opens_tier(i)) return true;
    while (++i < count_ && !opens_tier(i)) {
      if (known[i]) return tier_of(placings_[i].products) == tier;
    }
    return true;
  }

  void choose() {
    const std::vector<bool> known = settled();
    std::optional<Tier> tier;
    ProductSet label = 0;
    for (size_t i = 0; i < count_; ++i) {
      const Entry& entry = entries_[i];
      Placing& placing = placings_[i];
      if (opens_tier(i)) tier = entry.heading;
      if (entry.label.products != 0) label = entry.label.products;
      if (placing.in_doubt) continue;
      if (!known[i]) narrow(placing.products, between(nearest(known, i, -1), nearest(known, i, 1)));
      if (tier && tier_holds(known, i, *tier)) narrow(placing.products, products_in(*tier));
      const bool goes_on = (entry.label.products == 0 || placing.moved) && i > 0 && !placings_[i - 1].in_doubt &&
                           (adds_zone(i) || (!entry.element.empty() && !entries_[i - 1].element.empty()));
      if (goes_on && (placing.products & ~products_in(tier_of(placing.products))) == 0)
        narrow(placing.products, placings_[i - 1].products);
      placing.in_doubt = !is_one(i);
      if (placing.in_doubt) continue;
      placing.moved = (placing.products & label) == 0;
      placing.new_tier = tier != tier_of(placing.products);
      tier = tier_of(placing.products);
    }
  }

  // A row that was joined to the one above may as well be the first of the next, whose label is on its second.
  void doubt_joined_lines() {
    for (size_t i = 0; i + 1 < count_; ++i) {
      if ((entries_[i].last_line & placings_[i + 1].products & ~placings_[i].products) != 0 && is_one(i + 1))
        placings_[i].in_doubt = placings_[i + 1].in_doubt = true;
    }
  }

  // An empty row, or wording that would suit a neighbour too, rests on its label alone. That is not enough beside a
  // row that is missing or out of place, since labels slip together.
  void doubt_neighbours() {
    ProductSet present = 0;
    for (const Placing& placing : placings_) present |= placing.in_doubt ? 0 : placing.products;
    std::vector<bool> weak(count_);
    for (size_t i = 0; i < count_; ++i) {
      const Entry& entry = entries_[i];
      const ProductSet own = placings_[i].products;
      const ProductSet suits = entry.joined ? kEveryProduct : words_[i];
      weak[i] = entry.wording.empty() || (suits & (beside(own) | beside(own | beside(own)))) != 0;
      if ((suits & beside(own) & ~present) != 0 || (weak[i] && (placings_[i].moved || !placings_[i].own_element)))
        placings_[i].in_doubt = true;
    }
    const auto spread = [&](size_t from, size_t to) {
      const Placing& other = placings_[from];
      if (weak[to] && (other.in_doubt || other.moved || !other.own_element || entries_[from].lost))
        placings_[to].in_doubt = true;
    };
    for (size_t i = 1; i < count_; ++i) spread(i - 1, i);
    for (size_t i = count_; i-- > 1;) spread(i, i - 1);
  }

  const std::vector<Entry>& entries_;
  Layout layout_;
  size_t count_;
  std::vector<Placing> placings_;
  std::vector<ProductSet> words_;  // the products that each entry's wording, or else its element, could be of
};

}  // namespace

std::vector<Placing> place_entries(const std::vector<Entry>& entries, Layout layout) {
  return Placer(entries, layout).run();
}

}  // namespace kijun
