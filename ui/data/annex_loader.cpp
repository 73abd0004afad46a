#include "ui/data/annex_loader.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/editions/editions.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_reader.h"
#include "core/grid/target_lists.h"

namespace kijun::ui {
namespace {

bool is_part_of(const AnnexHead& head, const StoredAnnex& stored) {
  return head.annex == stored.annex && head.file == stored.file && head.edition == stored.edition &&
         (stored.area.empty() || head.area == stored.area);
}

}  // namespace

AnnexLoader::AnnexLoader(Host& host, Dispatch dispatch)
    : host_(host),
      dispatch_(std::move(dispatch)),
      storage_(host, [this](Error error) { report(std::move(error)); }),
      uses_storage_(host.fact("kiosk").empty()),
      opened_(!uses_storage_) {
  if (opened_) return;
  open_storage();
  host_.watch_storage([this] { open_storage(); });
}

void AnnexLoader::open_storage() {
  storage_.open([this] {
    const bool had_any = !stored_.empty();
    opened_ = true;
    list_stored();
    stale_ = stale_ || had_any || !stored_.empty();
    if (!stored_.empty()) host_.persist(false, [this](bool kept) { persistent_ = kept; });
  });
}

void AnnexLoader::list_stored() {
  stored_.clear();
  std::vector<AnnexHead> heads = storage_.heads();
  for (const AnnexHead& head : heads) {
    if (head.file.empty()) stored_.push_back({.annex = head.annex, .area = head.area, .towns = 1});
  }
  std::erase_if(heads, [](const AnnexHead& head) { return head.file.empty(); });
  for (const AnnexFile& file : files_of(heads)) {
    stored_.push_back({.annex = file.annex, .file = file.file, .edition = file.edition, .towns = file.towns});
  }
}

AnnexLoader::Keeping AnnexLoader::keeping() const {
  if (storage_.has_unsaved()) return Keeping::Unsaved;
  return persistent_ ? Keeping::Persistent : Keeping::Saved;
}

bool AnnexLoader::has_own() const {
  const std::vector<AnnexHead> heads = set_.heads();
  return std::any_of(heads.begin(), heads.end(), [&](AnnexHead head) {
    return std::any_of(stored_.begin(), stored_.end(), [&](const StoredAnnex& stored) {
      // Rows that add to the site's are named after both files.
      if (head.file.ends_with(" + " + stored.file) && head.annex == stored.annex) head.file = stored.file;
      return is_part_of(head, stored);
    });
  });
}

std::vector<Message> AnnexLoader::news() const {
  std::vector<Message> all = news_;
  if (ready()) all.insert(all.end(), storage_.set_aside().begin(), storage_.set_aside().end());
  return all;
}

void AnnexLoader::perform(const Action& action) {
  const auto* asked = std::get_if<GridAction>(&action);
  if (asked == nullptr) return;
  if (const auto* removal = std::get_if<RemoveAnnex>(asked)) {
    remove(removal->annex);
  } else if (const auto* addition = std::get_if<AddCoast>(asked)) {
    change_coasts(addition->coast.name, addition->coast);
  } else if (std::holds_alternative<RetryAnnexes>(*asked)) {
    stale_ = stale_ || failed();
  } else if (std::holds_alternative<CancelAnnexFiles>(*asked)) {
    ++reading_;
    queue_.clear();
    progress_.reset();
    news_.emplace_back("grid.cancelled");
  }
}

void AnnexLoader::sync(const State& state, const std::shared_ptr<const Town>& town) {
  shows_panel_ = state.view == View::Grid || (state.view == View::Try && is_levelled(state.hazard));
  // As for a town's table, each new page is one more try.
  if (std::exchange(view_, state.view) != state.view && failed()) stale_ = true;
  const std::string_view area = town ? std::string_view(town->area->code) : std::string_view();
  if (area != area_) {
    area_ = area;
    site_share_.reset();
    failure_.reset();
    set_ = {};
    news_.clear();
    stale_ = rebuild_ = true;
  }
  if (stale_) load_town();
  if (rebuild_ || own_ != state.grid.own) {
    rebuild_ = false;
    own_ = state.grid.own;
    annexes_ = set_.empty() && own_.empty() ? nullptr : std::make_shared<const TownAnnexes>(set_, area_, own_);
  }
}

void AnnexLoader::load_town() {
  const int request = ++request_;
  stale_ = false;
  loading_ = !area_.empty();
  if (!loading_) return;
  if (!site_share_ && !contains(host_.preloaded(kShareListFile).value_or(""), area_)) site_share_.emplace();
  if (site_share_) return lay_over(*site_share_);
  host_.fetch(share_file(area_), [this, request](const std::optional<std::string>& bytes) {
    if (request != request_) return;
    Result<AnnexSet> share = Error{"", {"grid.download_failed"}};
    if (bytes) share = unpack_annexes(*bytes, share_file(area_));
    if (const std::optional<Error> earlier = std::exchange(failure_, std::nullopt)) dispatch_(AnnexesArrived{*earlier});
    if (share) {
      site_share_ = std::move(*share);
    } else {
      failure_ = share.error();
      report(share.error());
    }
    lay_over(site_share_.value_or(AnnexSet()));
  });
}

void AnnexLoader::lay_over(AnnexSet share) {
  storage_.load(area_, std::move(share), [this, request = request_](const AnnexSet& set) {
    if (request != request_) return;
    set_ = share_of(set, area_);
    loading_ = false;
    rebuild_ = true;
  });
}

void AnnexLoader::files_given(const std::vector<PickedFile>& files) {
  if (!uses_storage_) return;
  // Files may be dropped anywhere; their progress and their list are in the grid view.
  if (!shows_panel_ && !area_.empty()) dispatch_(Navigate{View::Grid});
  queue_.insert(queue_.end(), files.begin(), files.end());
  if (progress_) return;
  dispatch_(DismissNotices{});
  news_.clear();
  read_next();
}

void AnnexLoader::read_next() {
  progress_.reset();
  for (; !queue_.empty(); queue_.pop_front()) {
    std::optional<Error> refusal = check_annex_size(queue_.front().name, queue_.front().size);
    if (!refusal) break;
    report(std::move(*refusal));
  }
  if (queue_.empty()) return;
  const PickedFile file = std::move(queue_.front());
  queue_.pop_front();
  progress_ = {file.name, 0};
  const auto reader = std::make_shared<AnnexReader>(file.name);
  host_.read_file(file, [this, file, reader, reading = reading_](const FileChunk& chunk) {
    using Kind = FileChunk::Kind;
    if (reading != reading_) return false;
    if (chunk.kind == Kind::Unreadable || chunk.kind == Kind::NotText) {
      report({file.name, {chunk.kind == Kind::NotText ? "annex.not_text" : "annex.unreadable"}});
    } else if (reader->feed(chunk.text) && chunk.kind == Kind::More) {
      progress_ = {file.name, static_cast<float>(chunk.bytes_read) / static_cast<float>(file.size + 1)};
      return true;
    } else if (const Result<AnnexSet> set = reader->finish()) {
      keep(*set);
      return false;
    } else {
      report(set.error());
    }
    read_next();
    return false;
  });
}

// Only the parts of its own edition are fetched, for it to add to. Of the others the date is enough.
void AnnexLoader::keep(const AnnexSet& set) {
  const auto adds_up = [&](const AnnexHead& head) {
    const AnnexPart* part = set.find(head.annex, head.area);
    return part != nullptr && part->head.edition == head.edition;
  };
  storage_.gather(adds_up, [this, set, reading = reading_](const AnnexSet& same_edition) {
    if (reading != reading_) return;
    AnnexSet held;
    for (const AnnexHead& head : storage_.heads()) held.add(AnnexPart{.head = head});
    held.add(same_edition);
    settle_and_store(set, std::move(held));
  });
}

void AnnexLoader::settle_and_store(const AnnexSet& set, AnnexSet held) {
  const SettledAnnexes settled = settle_annexes(held, {&set, 1});
  if (settled.refusal) {
    report(*settled.refusal);
    return read_next();
  }
  AnnexSet taken;
  held.for_each([&](const AnnexSet::Part& part) {
    const AnnexPart* given = set.find(part->head.annex, part->head.area);
    if (given != nullptr && given->head.edition == part->head.edition) taken.add(part);
  });
  const size_t known = news_.size();
  if (!taken.empty()) {
    const AnnexFile file = files_of(set.heads()).front();
    const bool elsewhere = !area_.empty() && !lists_targets(file.annex) && set.find(file.annex, area_) == nullptr;
    news_.push_back({elsewhere ? "grid.loaded_elsewhere" : "grid.loaded",
                     {{"file", file.file}, {"number", number_of(file.annex)}, {"towns", file.towns}}});
  }
  news_.insert(news_.end(), settled.notes.begin(), settled.notes.end());
  for (size_t i = known; i < news_.size() && area_.empty(); ++i) report({"", news_[i]});  // no panel is on show
  change(taken, nullptr);
}

void AnnexLoader::change(AnnexSet added, const AnnexStorage::Filter& removed) {
  const bool adds = !added.empty();
  storage_.change(std::move(added), removed, [this, adds, reading = removed ? -1 : reading_] {
    list_stored();
    stale_ = true;
    if (adds && keeping() == Keeping::Saved) host_.persist(true, [this](bool kept) { persistent_ = kept; });
    if (reading == reading_) read_next();  // only now, since the next file may add to this one
  });
}

void AnnexLoader::remove(const StoredAnnex& stored) {
  news_.clear();
  if (!stored.coast.empty()) return change_coasts(stored.coast, std::nullopt);
  change({}, [stored](const AnnexHead& head) { return is_part_of(head, stored); });
}

// Of the coasts that are typed in for this town.
void AnnexLoader::change_coasts(const std::string& gone, const std::optional<Coast>& added) {
  if (area_.empty()) return;
  const AnnexPart* typed = set_.find(Annex::Surge, area_);
  std::vector<Coast> coasts = typed != nullptr && typed->head.file.empty() ? coasts_of(*typed) : std::vector<Coast>();
  std::erase_if(coasts, [&](const Coast& coast) { return coast.name == gone; });
  if (added) coasts.push_back(*added);
  AnnexSet changed;
  if (!coasts.empty()) changed.add(surge_part(area_, coasts, ""));
  set_.add(changed);  // at once, so that a second change builds on this one
  change(changed, [area = area_](const AnnexHead& head) { return head.annex == Annex::Surge && head.area == area; });
}

}  // namespace kijun::ui
