#include "ui/data/annex_loader.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_reader.h"
#include "core/grid/target_lists.h"

namespace kijun::ui {

AnnexLoader::AnnexLoader(Host& host, Dispatch dispatch)
    : host_(host),
      dispatch_(std::move(dispatch)),
      storage_(host, [this](Error error) { report(std::move(error)); }),
      uses_storage_(host.fact("kiosk").empty()),
      opened_(!uses_storage_) {
  if (opened_) return;
  storage_.open([this] {
    opened_ = true;
    files_ = files_of(storage_.heads());
    stale_ = stale_ || !files_.empty();
  });
}

void AnnexLoader::sync(const State& state, const std::shared_ptr<const Town>& town) {
  shows_panel_ = state.view == View::Grid || (state.view == View::Try && state.hazard <= Hazard::Surge);
  const std::string_view area = town ? std::string_view(town->area->code) : std::string_view();
  if (area != area_) {
    area_ = area;
    site_share_.reset();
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
  stale_ = failed_ = false;
  loading_ = !area_.empty();
  if (!loading_) return;
  if (!site_share_ && !contains(host_.preloaded(kShareListFile).value_or(""), area_)) site_share_.emplace();
  if (site_share_) return lay_over(*site_share_);
  host_.fetch(share_file(area_), [this, request](const std::optional<std::string>& bytes) {
    if (request != request_) return;
    Result<AnnexSet> share = Error{"", {"grid.download_failed"}};
    if (bytes) share = unpack_annexes(*bytes, share_file(area_));
    failed_ = !share;
    if (share) site_share_ = std::move(*share);
    if (!share) report(share.error());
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

void AnnexLoader::pick_files() { host_.pick_files("annex", ".csv,.tsv,.txt,text/csv", true); }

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

void AnnexLoader::cancel() {
  ++reading_;
  queue_.clear();
  progress_.reset();
  news_.emplace_back("grid.cancelled");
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
    } else {
      report(set.error());
    }
    read_next();
    return false;
  });
}

void AnnexLoader::keep(const AnnexSet& set) {
  const AnnexFile file = files_of(set.heads()).front();
  const bool elsewhere = !area_.empty() && !lists_targets(file.annex) && set.find(file.annex, area_) == nullptr;
  news_.push_back(
      {elsewhere ? "grid.loaded_elsewhere" : "grid.loaded",
       {{"file", file.file}, {"number", number_of(file.annex)}, {"towns", static_cast<long long>(file.towns)}}});
  if (area_.empty()) report({"", news_.back()});  // no panel is on show
  change(set, nullptr);
}

void AnnexLoader::change(AnnexSet added, AnnexStorage::Filter removed) {
  storage_.change(std::move(added), std::move(removed), [this] {
    files_ = files_of(storage_.heads());
    stale_ = true;
  });
}

void AnnexLoader::remove(const AnnexFile& file) {
  news_.clear();
  change({}, [file](const AnnexHead& head) {
    return head.annex == file.annex && head.file == file.file && head.edition == file.edition;
  });
}

void AnnexLoader::set_coasts(const std::vector<Coast>& coasts) {
  AnnexSet typed;
  if (!coasts.empty()) typed.add(surge_part(area_, coasts, ""));
  change(typed, [area = area_](const AnnexHead& head) { return head.annex == Annex::Surge && head.area == area; });
}

}  // namespace kijun::ui
