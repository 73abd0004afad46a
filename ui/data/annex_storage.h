// The annexes that a visitor has loaded, in the browser's storage: a list, and one value for each town's part of each
// annex, so that a town loads only what it needs.
#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "core/base/result.h"
#include "core/grid/annex_set.h"
#include "ui/data/host.h"

namespace kijun::ui {

class AnnexStorage {
 public:
  using Report = std::function<void(Error)>;
  using Filter = std::function<bool(const AnnexHead&)>;

  AnnexStorage(Host& host, Report report) : host_(host), report_(std::move(report)) {}

  void open(std::function<void()> done);  // reads the list
  // Adds and removes all together. What the browser will not store is still there until the page is closed.
  void change(AnnexSet added, Filter removed, std::function<void()> done);
  void gather(const Filter& wanted, std::function<void(AnnexSet)> done);
  // The town's parts and its neighbours', with the site's `share`, by the rule for editions.
  void load(const std::string& area, AnnexSet share, std::function<void(AnnexSet)> done);
  const std::vector<Message>& set_aside() const { return set_aside_; }  // of the town's own, by the last load

  std::vector<AnnexHead> heads() const;
  bool has_unsaved() const { return !unsaved_.empty(); }

 private:
  struct Edit {
    AnnexSet added;
    Filter removed;
    std::function<void()> done;
  };
  void apply_next();
  void finish_edit(Stored outcome, const std::vector<AnnexHead>& list);

  Host& host_;
  Report report_;
  std::vector<AnnexHead> list_;
  bool list_is_newer_ = false;  // written by a later Kijun, and not ours to replace
  AnnexSet unsaved_;
  std::vector<Message> set_aside_;
  std::deque<Edit> edits_;  // one at a time, since each rewrites the list
};

}  // namespace kijun::ui
