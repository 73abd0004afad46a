// The application: it holds the state, applies actions, and keeps the data in step with it.
#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "ui/app/chosen_town.h"
#include "ui/app/frame.h"
#include "ui/app/keeper.h"
#include "ui/data/dropped_files.h"
#include "ui/data/errands.h"
#include "ui/data/kiosk.h"
#include "ui/data/visit_counts.h"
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
        dispatch_([this](Action action) { take(std::move(action)); }),
        library_(host),
        annex_loader_(host, dispatch_),
        series_loader_(host, dispatch_),
        chosen_(library_, dispatch_),
        shown_language_(library_.settings().languages.front()) {
    library_.load_strings(shown_language_);
    if (kiosk_) {
      start_kiosk();
    } else {
      state_ = keeper_.emplace(host_, library_, dispatch_).first_state();
      host_.watch_version([this] { superseded_ = true; });
    }
    for (const Error& fault : library_.faults()) dispatch_(Notify{fault});
  }

  void frame(Ui& ui) override {
    library_.sync();
    settle();
    if (const std::string_view query = trim(state_.query); !query.empty()) library_.find_areas(query);
    const Strings& text = library_.strings(shown_language_);
    const Point window = ui.browser().window;
    ui.set_look({&text, theme_of(state_.preferences.theme), state_.preferences.text_percent,
                 kiosk_ || is_projected(state_) ? kiosk_zoom(window.x, window.y) : 1});
    if (!notice_known_) return;  // not even a glimpse of the game in a disaster
    const Weather weather = weather_of(state_.scenario);
    const TownAnnexes* annexes = annex_loader_.annexes().get();
    cache_.begin_frame(chosen_.town(), shown_language_);
    const Screen screen{ui,      host_,   state_, text,           library_,        cache_,   chosen_.town().get(),
                        annexes, weather, kiosk_, &annex_loader_, &series_loader_, dispatch_};
    draw_frame(screen, chosen_.load(), superseded_);
    for (const Errand& errand : std::exchange(errands_, {})) run_errand(errand, host_, library_, dispatch_);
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
  // An errand is run as its frame ends, and any other action is applied before the next.
  void take(Action action) {
    if (Errand* errand = std::get_if<Errand>(&action)) return errands_.push_back(std::move(*errand));
    queue_.push_back(std::move(action));
  }

  // "#notice" opens on the disaster notice. "#closing=en" is the setup page's preview of the closing screen.
  void start_kiosk() {
    const std::string address = host_.address();
    const std::vector<std::string_view> parts = split(address, '=');
    const std::optional<Language> previewed =
        parts.size() == 2 && parts[0] == "closing" ? parse_language(parts[1]) : std::nullopt;
    ResetKiosk reset = reset_of(library_.settings());
    previewing_ = previewed.has_value();
    if (previewed) reset.language = *previewed;
    if (previewed && reset.home.empty() && first_town() != nullptr) reset.home = first_town()->code;
    dispatch_(reset);
    if (previewed) dispatch_(OpenAddress{"view=guess&guess=rain-town&area=" + reset.home});
    if (previewed) return dispatch_(SetKioskPhase{KioskPhase::InUse});
    if (address == "notice") return dispatch_(SetKioskPhase{KioskPhase::DisasterNotice});
    notice_known_ = false;
    load_disaster_notice(host_, [this](bool on) {
      notice_known_ = true;
      if (on) dispatch_(SetKioskPhase{KioskPhase::DisasterNotice});
    });
  }

  void settle() {
    for (int round = 0; round < kMaxSettlingRounds; ++round) {
      apply_queue();
      settle_language();
      chosen_.sync(state_, shown_language_);
      const std::shared_ptr<const Town>& town = chosen_.town();
      if (town && keeper_) keeper_->enter(state_, *town);
      annex_loader_.sync(state_, town);
      chosen_.check_zones(state_, annex_loader_);
      if (series_loader_.sync(state_, town, annex_loader_.annexes())) host_.wake_after(0);
      if (kiosk_ && !previewing_) {
        // A kiosk always shows a table's date, also before a town is chosen.
        if (!town && !library_.has_table(state_.area) && first_town() != nullptr) library_.load_town(*first_town());
        if (std::optional<Action> action = watch_idle(host_, state_, library_.settings())) dispatch_(*action);
      }
      if (queue_.empty()) return;
    }
  }

  void apply_queue() {
    if (queue_.empty()) return;
    const State before = state_;
    bool opened = false, settled = false;
    for (const Action& action : std::exchange(queue_, {})) {
      opened = opened || std::holds_alternative<OpenAddress>(action);
      settled = settled || std::holds_alternative<SettleArea>(action);
      const auto* own = std::get_if<SetOwnFigures>(&action);
      if (own != nullptr && own->typed && keeper_) keeper_->keep_own(state_, own->figures);
      state_ = update(std::move(state_), action);
      perform(action);
    }
    if (opened) chosen_.link_opened();
    if (is_new_page(before, state_)) library_.retry();
    if (kiosk_ && !previewing_) visit_counter_.watch(host_, state_);
    if (keeper_) keeper_->follow(before, state_, !opened && !settled, opened);
  }

  // What an action asks of the world outside the state.
  void perform(const Action& action) {
    annex_loader_.perform(action);
    series_loader_.perform(action);
    if (std::holds_alternative<Retry>(action)) {
      library_.retry();
      dispatch_(RetryAnnexes{});
    }
  }

  // The page stays in the language that it has until the next one has arrived.
  void settle_language() {
    if (state_.language == shown_language_) return;
    if (!lists(library_.settings().languages, state_.language)) return dispatch_(ChooseLanguage{shown_language_});
    const Load load = library_.load_strings(state_.language);
    if (load.ready) shown_language_ = state_.language;
    if (!load.failure) return;
    dispatch_(Notify{*load.failure});
    dispatch_(ChooseLanguage{shown_language_});
    library_.retry();
  }

  const Area* first_town() const {
    const std::vector<Area>& areas = library_.areas().areas;
    const auto first = std::find_if(areas.begin(), areas.end(), [](const Area& area) { return area.has_table(); });
    return first == areas.end() ? nullptr : &*first;
  }

  Host& host_;
  const bool kiosk_;
  std::vector<Action> queue_;
  std::vector<Errand> errands_;
  const Dispatch dispatch_;
  Library library_;
  AnnexLoader annex_loader_;
  SeriesLoader series_loader_;
  ChosenTown chosen_;
  std::optional<Keeper> keeper_;
  Cache cache_;

  State state_;
  Language shown_language_;
  VisitCounter visit_counter_;
  bool superseded_ = false;
  bool notice_known_ = true, previewing_ = false;  // of a kiosk
};

}  // namespace

std::unique_ptr<Application> make_application(Host& host) { return std::make_unique<App>(host); }

}  // namespace kijun::ui
