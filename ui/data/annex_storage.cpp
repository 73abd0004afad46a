#include "ui/data/annex_storage.h"

#include <algorithm>

#include "core/editions/editions.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/target_lists.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kListKey = "annex/list";

std::string storage_key(const AnnexHead& head) {
  return "annex/" + std::string(number_of(head.annex)) + "/" + head.area;
}

bool holds(const AnnexSet& set, const AnnexHead& head) { return set.find(head.annex, head.area) != nullptr; }

}  // namespace

void AnnexStorage::open(std::function<void()> done) {
  host_.load(kListKey, [this, done = std::move(done)](const std::optional<std::string>& bytes) {
    if (bytes) {
      Result<std::vector<AnnexHead>> list = unpack_heads(*bytes, "");
      list_is_newer_ = !list && list.error().cause.key == "annex.newer";
      if (list) list_ = std::move(*list);
      if (!list) report_(list.error());
    }
    done();
  });
}

void AnnexStorage::change(AnnexSet added, Filter removed, std::function<void()> done) {
  edits_.push_back({std::move(added), std::move(removed), std::move(done)});
  // The list is read again first, because another tab may have changed it.
  if (edits_.size() == 1) open([this] { apply_next(); });
}

void AnnexStorage::apply_next() {
  const Edit& edit = edits_.front();
  std::vector<Host::Change> changes;
  std::vector<AnnexHead> list;
  for (const AnnexHead& head : list_) {
    if (holds(edit.added, head)) continue;
    if (edit.removed && edit.removed(head)) {
      changes.push_back({storage_key(head), std::nullopt});
    } else {
      list.push_back(head);
    }
  }
  edit.added.for_each([&](const AnnexSet::Part& part) {
    AnnexSet one;
    one.add(part);
    changes.push_back({storage_key(part->head), pack_annexes(one)});
    list.push_back(part->head);
  });
  if (changes.empty() || list_is_newer_) return finish_edit(changes.empty() ? Stored::Done : Stored::Denied, list);
  changes.push_back({std::string(kListKey), pack_heads(list)});
  host_.store(changes, [this, list](Stored outcome) { finish_edit(outcome, list); });
}

void AnnexStorage::finish_edit(Stored outcome, const std::vector<AnnexHead>& list) {
  const Edit edit = std::move(edits_.front());
  edits_.pop_front();
  AnnexSet unsaved;
  unsaved_.for_each([&](const AnnexSet::Part& part) {
    if (!holds(edit.added, part->head) && !(edit.removed && edit.removed(part->head))) unsaved.add(part);
  });
  if (outcome == Stored::Done) {
    list_ = list;
  } else if (edit.added.empty()) {
    report_({"", {"grid.not_removed"}});
  } else {
    unsaved.add(edit.added);
    report_({"", {outcome == Stored::Full ? "grid.storage_full" : "grid.storage_denied"}});
  }
  unsaved_ = std::move(unsaved);
  if (!edits_.empty()) open([this] { apply_next(); });
  edit.done();
}

void AnnexStorage::gather(const Filter& wanted, std::function<void(AnnexSet)> done) {
  struct Loading {
    std::function<void(AnnexSet)> done;
    AnnexSet set;
    size_t waiting = 1;
  };
  const auto loading = std::make_shared<Loading>(Loading{std::move(done)});
  const auto arrived = [loading] {
    if (--loading->waiting == 0) loading->done(std::move(loading->set));
  };
  unsaved_.for_each([&](const AnnexSet::Part& part) {
    if (wanted(part->head)) loading->set.add(part);
  });
  for (const AnnexHead& head : list_) {
    if (holds(unsaved_, head) || !wanted(head)) continue;
    ++loading->waiting;
    host_.load(storage_key(head), [this, loading, arrived, file = head.file](const std::optional<std::string>& bytes) {
      const Result<AnnexSet> part = unpack_annexes(bytes.value_or(""), file);
      if (part) loading->set.add(*part);
      if (!part) report_(part.error());
      arrived();
    });
  }
  arrived();
}

void AnnexStorage::load(const std::string& area, AnnexSet share, std::function<void(AnnexSet)> done) {
  std::vector<AnnexHead> own = heads();
  AnnexSet stored_heads;
  for (const AnnexHead& head : own) stored_heads.add(AnnexPart{.head = head});
  share.for_each([&](const AnnexSet::Part& part) { own.push_back(part->head); });
  std::erase_if(own, [&](const AnnexHead& head) { return head.area != area; });
  AnnexSet all = share;
  settle_annexes(all, {&stored_heads, 1}, Disagreement::HeldGivesWay);
  const AnnexSet empty_lists = own.empty() ? AnnexSet() : lists_leaving_out(all, area);

  const auto wanted = [&](const AnnexHead& head) {
    const auto needs = [&](const AnnexHead& ours) { return is_needed_by(head, ours); };
    return head.area == area || std::any_of(own.begin(), own.end(), needs);
  };
  gather(wanted, [this, area, share = std::move(share), empty_lists, done = std::move(done)](const AnnexSet& stored) {
    AnnexSet set = share;
    AnnexSet ours;
    AnnexSet neighbours;
    stored.for_each([&](const AnnexSet::Part& part) { (part->head.area == area ? ours : neighbours).add(part); });
    settle_annexes(set, {&neighbours, 1}, Disagreement::HeldGivesWay);
    set_aside_ = settle_annexes(set, {&ours, 1}, Disagreement::HeldGivesWay).notes;
    set.add(empty_lists);
    done(std::move(set));
  });
}

std::vector<AnnexHead> AnnexStorage::heads() const {
  std::vector<AnnexHead> heads = unsaved_.heads();
  for (const AnnexHead& head : list_) {
    if (!holds(unsaved_, head)) heads.push_back(head);
  }
  return heads;
}

}  // namespace kijun::ui
