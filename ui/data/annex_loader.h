// Keeps the chosen town's annexes at hand: the site's share, with what the visitor has loaded laid over it.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/grid/town_annexes.h"
#include "core/rules/town.h"
#include "ui/data/annex_storage.h"
#include "ui/data/host.h"
#include "ui/state/actions.h"

namespace kijun::ui {

class AnnexLoader {
 public:
  AnnexLoader(Host& host, Dispatch dispatch);

  // Before each frame. Whatever it starts calls back with a frame of its own.
  void sync(const State& state, const std::shared_ptr<const Town>& town);
  // Null until the town's annexes have come, and if it has none.
  const std::shared_ptr<const TownAnnexes>& annexes() const { return annexes_; }
  bool ready() const { return opened_ && !stale_ && !loading_; }
  bool failed() const { return failed_; }  // the site's share could not be fetched
  void retry() { stale_ = true; }

  void pick_files();
  void files_given(const std::vector<PickedFile>& files);
  void cancel();
  struct Progress {
    std::string file;
    float share = 0;
  };
  const std::optional<Progress>& progress() const { return progress_; }
  const std::vector<Message>& news() const { return news_; }  // what the last files brought

  const std::vector<AnnexFile>& files() const { return files_; }
  void remove(const AnnexFile& file);
  void set_coasts(const std::vector<Coast>& coasts);  // typed in for this town; none removes them

 private:
  void load_town();
  void lay_over(AnnexSet share);
  void read_next();
  void keep(const AnnexSet& set);
  void change(AnnexSet added, AnnexStorage::Filter removed);
  void report(Error error) const { dispatch_(Notify{std::move(error)}); }

  Host& host_;
  Dispatch dispatch_;
  AnnexStorage storage_;
  bool uses_storage_;  // a kiosk keeps nothing of a visitor
  bool opened_;
  std::vector<AnnexFile> files_;

  std::string area_;
  bool shows_panel_ = false;
  int request_ = 0;  // answers to an earlier one are dropped
  bool stale_ = false;
  bool loading_ = false;
  bool failed_ = false;
  std::optional<AnnexSet> site_share_;
  AnnexSet set_;
  std::vector<OwnThreshold> own_;
  bool rebuild_ = false;
  std::shared_ptr<const TownAnnexes> annexes_;

  std::deque<PickedFile> queue_;
  int reading_ = 0;  // changes when the reading is cancelled
  std::optional<Progress> progress_;
  std::vector<Message> news_;
};

}  // namespace kijun::ui
