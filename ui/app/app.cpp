// The application: it holds the state, applies actions, and keeps the address, storage and data in step with it.
#include <algorithm>
#include <utility>

#include "core/rules/evaluate.h"
#include "ui/app/frame.h"
#include "ui/data/annex_loader.h"
#include "ui/data/browser_language.h"
#include "ui/data/dropped_files.h"
#include "ui/data/kiosk.h"
#include "ui/data/library.h"
#include "ui/data/memory.h"
#include "ui/data/series_loader.h"
#include "ui/data/visit_counts.h"
#include "ui/screens/views.h"
#include "ui/state/address.h"
#include "ui/state/update.h"

namespace kijun::ui {
namespace {

// Settling one thing (the area) can unsettle the next (its zones); the chain is short.
constexpr int kMaxSettlingRounds = 8;

std::optional<Theme> theme_of(ThemeChoice choice) {
  switch (choice) {
    case ThemeChoice::Light:
      return Theme::Light;
    case ThemeChoice::Dark:
      return Theme::Dark;
    case ThemeChoice::Contrast:
      return Theme::Contrast;
    case ThemeChoice::System:
      break;
  }
  return std::nullopt;
}

bool is_projected(const State& state) { return state.view == View::Try && state.trial.projector; }

class App final : public Application {
 public:
  explicit App(Host& host)
      : host_(host),
        kiosk_(!host.fact("kiosk").empty()),
        dispatch_([this](Action action) { queue_.push_back(std::move(action)); }),
        library_(host),
        annex_loader_(host, dispatch_),
        series_loader_(host, dispatch_),
        shown_language_(usual_language()) {
    library_.load_strings(shown_language_);
    if (kiosk_) {
      start_kiosk();
    } else {
      start_visit();
      host_.watch_version([this] { superseded_ = true; });
    }
    for (const Error& fault : library_.faults()) dispatch_(Notify{fault});
  }

  void frame(Ui& ui) override {
    settle();
    const Strings& text = library_.strings(shown_language_);
    const Point window = ui.browser().window;
    ui.set_look({&text, theme_of(state_.preferences.theme), state_.preferences.text_percent,
                 kiosk_ || is_projected(state_) ? kiosk_zoom(window.x, window.y) : 1});
    const Weather weather = weather_of(state_.scenario);
    const TownAnnexes* annexes = annex_loader_.annexes().get();
    const Screen screen{ui,      host_,   state_, text,           library_,        town_.get(),
                        annexes, weather, kiosk_, &annex_loader_, &series_loader_, dispatch_};
    draw_frame(screen, town_load_, superseded_);
    host_.set_document(page_title(screen), shown_language_ == Language::English ? "en" : "ja");
    if (!queue_.empty()) host_.wake_after(0);
  }

  void address_changed(bool returned) override {
    if (kiosk_) return start_kiosk();
    dispatch_(OpenAddress{host_.address(), returned});
  }

  void files_given(std::string_view purpose, const std::vector<PickedFile>& files) override {
    if (kiosk_) return;
    if (purpose == "drop")
      return take_dropped_files(host_, files, state_.view, annex_loader_, series_loader_, dispatch_);
    if (purpose == SeriesLoader::kPurpose) return series_loader_.open(files);
    annex_loader_.files_given(files);
  }

 private:
  Language usual_language() const { return library_.settings().languages.front(); }

  void start_kiosk() {
    dispatch_(reset_of(library_.settings()));
    if (host_.address() == "notice" || host_.recall(kDisasterNoticeKey) == "1") {
      dispatch_(SetKioskPhase{KioskPhase::DisasterNotice});
    }
  }

  void start_visit() {
    memory_ = read_memory(host_.recall(kMemoryKey));
    const std::string fragment = host_.address();
    state_ = read_address(
        fragment, memory_.language.value_or(browser_language(host_.fact("languages"), library_.settings().languages)));
    state_.preferences = memory_.preferences;
    if (state_.area.empty()) {
      const bool remembered = library_.has_table(memory_.area) && host_.fact("embedded").empty();
      state_.area = remembered ? memory_.area : library_.settings().home;
      if (fragment.empty() && !state_.area.empty()) state_.view = View::Table;
    }
    from_link_ = true;
    if (!fragment.empty() || !state_.area.empty()) {
      host_.set_address(write_address(state_, usual_language()), false);
    }
    address_ = write_address(state_, usual_language());
  }

  void settle() {
    for (int round = 0; round < kMaxSettlingRounds; ++round) {
      apply_queue();
      settle_language();
      settle_town();
      annex_loader_.sync(state_, town_);
      settle_zones();
      if (series_loader_.sync(state_, town_, annex_loader_.annexes())) host_.wake_after(0);
      if (kiosk_) {
        if (std::optional<Action> action = watch_idle(host_, state_, library_.settings())) dispatch_(*action);
      }
      if (queue_.empty()) return;
    }
  }

  void apply_queue() {
    if (queue_.empty()) return;
    const State before = state_;
    bool users_step = true;
    for (const Action& action : std::exchange(queue_, {})) {
      if (std::holds_alternative<OpenAddress>(action)) {
        from_link_ = true;
        zones_checked_for_.reset();
        address_.clear();  // the address bar no longer holds what was last written
        users_step = false;
      }
      if (std::holds_alternative<SettleArea>(action)) users_step = false;
      state_ = update(std::move(state_), action);
      perform(action);
    }
    const bool new_page = is_new_page(before, state_);
    if (new_page) library_.retry();
    if (kiosk_) return visit_counter_.watch(host_, state_);  // history and storage would keep something of a visitor

    std::string address = write_address(state_, usual_language());
    // A frame's history is that of the page around it, whose Back should leave that page.
    if (address != address_) host_.set_address(address, new_page && users_step && host_.fact("embedded").empty());
    address_ = std::move(address);

    Memory memory = memory_;
    memory.preferences = state_.preferences;
    if (users_step && state_.language != before.language) memory.language = state_.language;
    remember(std::move(memory));
  }

  // What an action asks of the world outside the state.
  void perform(const Action& action) {
    annex_loader_.perform(action);
    series_loader_.perform(action);
    if (std::holds_alternative<Retry>(action)) {
      library_.retry();
      dispatch_(RetryAnnexes{});
    }
    if (const auto* notice = std::get_if<SwitchDisasterNotice>(&action)) {
      const bool kept = host_.remember(kDisasterNoticeKey, notice->on ? "1" : "") == Stored::Done;
      if (notice->on && !kept) dispatch_(Notify{{"", Message("kiosk.staff_not_kept")}});
    }
  }

  void remember(Memory memory) {
    if (memory == memory_) return;
    memory_ = std::move(memory);
    if (host_.remember(kMemoryKey, write_memory(memory_)) == Stored::Done || storage_failed_) return;
    storage_failed_ = true;
    dispatch_(Notify{{"", Message("app.storage_failed")}});
  }

  // The page stays in the language that it has until the next one has arrived.
  void settle_language() {
    if (state_.language == shown_language_) return;
    const std::vector<Language>& offered = library_.settings().languages;
    if (std::find(offered.begin(), offered.end(), state_.language) == offered.end()) {
      return dispatch_(ChooseLanguage{shown_language_});
    }
    const Load load = library_.load_strings(state_.language);
    if (load.ready) shown_language_ = state_.language;
    if (!load.failure) return;
    dispatch_(Notify{*load.failure});
    dispatch_(ChooseLanguage{shown_language_});
    library_.retry();
  }

  void settle_town() {
    town_.reset();
    town_load_ = {.ready = true};
    if (state_.area.empty()) return;
    const Area* area = library_.areas().find(state_.area);
    if (area == nullptr) {
      town_load_ = library_.find_areas(state_.area).load;
      if (!town_load_.ready) return;
      const Result<const Area*> meant = library_.resolve_area(state_.area, shown_language_);
      if (!meant) return dispatch_(SettleArea{meant.error()});
      return dispatch_(SettleArea{(*meant)->code});
    }
    if (!area->has_table()) return;
    town_load_ = library_.load_town(*area);
    if (!town_load_.ready) return;
    town_ = library_.town();
    if (kiosk_ || !host_.fact("embedded").empty()) return;
    Memory memory = memory_;
    memory.area = state_.area;
    remember(std::move(memory));
  }

  // Drops values for zones and judgements that this town does not have: with a notice, if a link gave them.
  void settle_zones() {
    if (!town_ || !needs_town(state_.view) || zones_checked_for_ == state_.area) return;
    if (!annex_loader_.ready() || annex_loader_.failed()) return;  // cells and coasts are zones too
    zones_checked_for_ = state_.area;
    for (const Setting& setting : state_.scenario.settings) {
      if (setting.zone.empty() || is_preset_key(library_.presets(), setting)) continue;
      const std::optional<Error> refusal = check_setting(*town_, setting, annex_loader_.annexes().get());
      if (!refusal) continue;
      dispatch_(ClearValue{setting.input, setting.zone});
      if (!from_link_) continue;
      dispatch_(Notify{{"", Message("address.not_in_town")}});
      dispatch_(Notify{*refusal});
    }
    from_link_ = false;
  }

  Host& host_;
  const bool kiosk_;
  std::vector<Action> queue_;
  const Dispatch dispatch_;
  Library library_;
  AnnexLoader annex_loader_;
  SeriesLoader series_loader_;

  State state_;
  Language shown_language_;
  std::shared_ptr<const Town> town_;
  Load town_load_;
  std::optional<std::string> zones_checked_for_;
  bool from_link_ = false;
  std::string address_;
  Memory memory_;
  VisitCounter visit_counter_;
  bool storage_failed_ = false;
  bool superseded_ = false;
};

}  // namespace

std::unique_ptr<Application> make_application(Host& host) { return std::make_unique<App>(host); }

}  // namespace kijun::ui
