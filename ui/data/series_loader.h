// The time line's effects: presets, files, the replay, playing and export. Long work is done a slice for each frame.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/series/presets.h"
#include "core/series/summary.h"
#include "ui/data/host.h"
#include "ui/data/series_file.h"
#include "ui/state/actions.h"

namespace kijun::ui {

// A replay that is done, with what is too slow to work out in every frame.
struct Replayed {
  Replay replay;
  std::vector<MetSpan> spans;
  std::vector<Peak> peaks;
  unsigned serial = 0;  // tells it from the replays before it

  const Peak* peak(std::optional<Hazard> hazard) const;  // of that hazard, or of any; null if there is none
};

class SeriesLoader {
 public:
  static constexpr std::string_view kPurpose = "observations";  // of the file picker
  // A longer table would take more memory than a phone has.
  static constexpr size_t kMaxExportSteps = 200'000;

  SeriesLoader(Host& host, Dispatch dispatch) : host_(host), dispatch_(std::move(dispatch)) {}

  // Call it before each frame. True if there is more to do at once.
  bool sync(const State& state, std::shared_ptr<const Town> town, std::shared_ptr<const AnnexSource> annexes);

  void perform(const Action& action);  // does what an action asks of it, if anything

  void open(const std::vector<PickedFile>& files);
  const SeriesFile* file() const { return file_.get(); }  // that is being opened, or null
  std::span<const std::string> stations() const;          // of the loaded file, if it has several

  std::vector<const SeriesPreset*> presets_for(const Town& town) const;
  const std::string& source() const { return wanted_.source; }  // that is on show
  const Replayed* shown() const { return shown_.get(); }
  const Scenario& conditions() const { return wanted_.conditions; }  // that hold at every step
  bool can_hold(Input input) const;
  const std::optional<Error>& failure() const {
    return wanted_.series ? failure_ : presets_failure_;
  }  // why nothing is shown

  std::optional<Hazard> only() const { return only_; }  // that the list of spans and the exports are kept to

  size_t step() const { return step_; }
  Window window() const { return window_; }

  struct Progress {
    std::string_view key;  // of its label
    float share = 0;
  };
  std::optional<Progress> progress() const;

  // A browser saves only in the frame of a press. So a long table is made first, by PrepareExport, and saved later.
  bool can_save_steps() const;
  bool exporting() const { return export_ && !export_ready(); }
  bool export_ready() const { return export_ && export_->next == shown_->replay.series().steps; }
  Download steps_file(const Strings& strings) const;
  Download spans_file(const Strings& strings) const;

 private:
  struct Wanted {
    std::string source;
    std::shared_ptr<const Series> series;
    std::shared_ptr<const Town> town;
    std::shared_ptr<const AnnexSource> annexes;
    Scenario conditions;
    bool operator==(const Wanted&) const = default;
  };
  struct Export {
    Strings strings;
    std::string text;
    size_t next = 0;
  };

  void fetch_presets();
  void want(const State& state, Wanted wanted);
  bool work();
  void follow(const State& state);
  void take_file();
  void cancel();
  void prepare_export(const Strings& strings);
  Download csv_file(std::string_view kind, std::string text) const;

  Host& host_;
  Dispatch dispatch_;
  bool presets_asked_ = false;
  std::vector<SeriesPreset> presets_;
  std::optional<Error> presets_failure_;
  std::shared_ptr<SeriesFile> file_;
  std::shared_ptr<SeriesFile> loaded_file_;  // kept while it has other stations to offer
  bool just_loaded_ = false;
  Wanted wanted_;
  std::unique_ptr<Replayed> running_;
  std::unique_ptr<Replayed> shown_;
  std::optional<Error> failure_;
  std::optional<Export> export_;
  std::optional<Hazard> only_;
  unsigned replays_ = 0;
  size_t step_ = 0;
  Window window_;
  std::optional<double> next_beat_;  // while playing
};

}  // namespace kijun::ui
