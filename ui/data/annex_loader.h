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
  bool failed() const { return failure_.has_value(); }  // the site's share could not be fetched
  bool has_own() const;                                 // some of the town's annexes are the visitor's, not the site's

  void perform(const Action& action);  // does what an action asks of it, if anything

  void files_given(const std::vector<PickedFile>& files);
  struct Progress {
    std::string file;
    float share = 0;
  };
  const std::optional<Progress>& progress() const { return progress_; }
  std::vector<Message> news() const;  // what the last files brought, and what is set aside in this town

  // Each file's annex, and each town's typed coasts.
  const std::vector<StoredAnnex>& stored() const { return stored_; }
  enum class Keeping : uint8_t { Unsaved, Saved, Persistent };  // Saved: the browser may delete it unasked
  Keeping keeping() const;

 private:
  void open_storage();
  void list_stored();
  void remove(const StoredAnnex& stored);
  void change_coasts(const std::string& gone, const std::optional<Coast>& added);
  void load_town();
  void lay_over(AnnexSet share);
  void read_next();
  void keep(const AnnexSet& set);
  void settle_and_store(const AnnexSet& set, AnnexSet held);
  void change(AnnexSet added, const AnnexStorage::Filter& removed);  // a file removes nothing
  void report(Error error) const { dispatch_(Notify{std::move(error)}); }

  Host& host_;
  Dispatch dispatch_;
  AnnexStorage storage_;
  bool uses_storage_;  // a kiosk keeps nothing of a visitor
  bool opened_;
  std::vector<StoredAnnex> stored_;
  bool persistent_ = false;

  std::string area_;
  View view_ = View::Area;
  bool shows_panel_ = false;
  int request_ = 0;  // answers to an earlier one are dropped
  bool stale_ = false;
  bool loading_ = false;
  std::optional<Error> failure_;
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
