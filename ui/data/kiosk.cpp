#include "ui/data/kiosk.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

constexpr double kSecond = 1000;

double idle_time(const Host& host) { return host.now() - host.last_input(); }

}  // namespace

ResetKiosk reset_of(const Settings& settings) { return {settings.home, settings.languages.front()}; }

void load_disaster_notice(Host& host, std::function<void(bool on)> done) {
  host.load(kDisasterNoticeKey, [&host, done = std::move(done)](const std::optional<std::string>& stored) {
    done(stored.value_or(host.recall(kDisasterNoticeKey)) == "1");
  });
}

void store_disaster_notice(Host& host, bool on, const Settings& settings, const Dispatch& dispatch) {
  host.remember(kDisasterNoticeKey, on ? "1" : "");  // for a start at which the stored values cannot be read
  host.store({{std::string(kDisasterNoticeKey), on ? "1" : "0"}}, [on, &settings, &dispatch](Stored outcome) {
    dispatch(reset_of(settings));
    if (on) dispatch(SetKioskPhase{KioskPhase::DisasterNotice});
    if (outcome != Stored::Done) dispatch(Notify{{"", Message("kiosk.staff_not_kept")}});
  });
}

std::optional<Action> watch_idle(Host& host, const State& state, const Settings& settings) {
  const double idle = idle_time(host);
  const double limit = settings.idle_seconds * kSecond;
  switch (state.kiosk.phase) {
    case KioskPhase::InUse:
      if (idle >= limit) return SetKioskPhase{KioskPhase::IdleWarning};
      host.wake_after(limit - idle);
      break;
    case KioskPhase::IdleWarning:
      if (idle >= limit + kGraceSeconds * kSecond) return reset_of(settings);
      // Any touch means "go on", but not until it has had time to become a press of one of the dialog's buttons.
      if (idle < limit && idle >= kSecond) return SetKioskPhase{KioskPhase::InUse};
      host.wake_after(kSecond - std::fmod(idle, kSecond));
      break;
    case KioskPhase::Attract:
      // A passer-by may change the language and go no further.
      if (state.language != settings.languages.front()) {
        if (idle >= limit) return reset_of(settings);
        host.wake_after(limit - idle);
      }
      [[fallthrough]];
    case KioskPhase::DisasterNotice:
      if (state.kiosk.staff_taps != 0) {
        if (idle >= limit) return SetKioskPhase{state.kiosk.phase};
        host.wake_after(limit - idle);
      }
      host.wake_after(3600 * kSecond);  // to notice that the review-by date has passed
      break;
  }
  return std::nullopt;
}

int seconds_left(const Host& host, const Settings& settings) {
  const int idle = static_cast<int>(idle_time(host) / kSecond);
  return std::clamp(settings.idle_seconds + kGraceSeconds - idle, 0, kGraceSeconds);
}

float kiosk_zoom(float width, float height) {
  const float fit = width > height ? std::min(width / 1280, height / 720) : std::min(width / 600, height / 1060);
  return std::max(1.F, std::floor(fit * 4) / 4);  // quarters keep the glyph sizes few and whole
}

}  // namespace kijun::ui
