// What an operator chooses for a site and its kiosk (docs/hosting.md).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/base/strings.h"

namespace kijun {

inline constexpr int kSettingsFormat = 1;
inline constexpr int kMinIdleSeconds = 10;
inline constexpr int kMaxIdleSeconds = 3600;

struct TownLinks {
  std::string area;        // 7 digits
  std::string hazard_map;  // an http(s) address, or empty
  std::string contact;     // free text, or empty
  bool operator==(const TownLinks&) const = default;
};

// The kiosk's last screen, in the town's own words: its shelters, its hazard map. Every part may be empty.
struct Closing {
  std::string japanese;
  std::string english;
  std::string easy;
  std::string address;  // an http(s) address that goes with the words
  bool operator==(const Closing&) const = default;

  bool empty() const { return *this == Closing(); }  // if so, there is no such screen
  // The language of the words that a reader of `wanted` gets: that one if it was written, else the first that was.
  Language language_for(Language wanted) const;
  const std::string& text_for(Language wanted) const;
};

struct Settings {
  std::string home;  // the code of the area that opens first, or empty
  std::vector<Language> languages{Language::Japanese, Language::English, Language::Easy};  // the first is the default
  int idle_seconds = 90;       // until the kiosk warns; it then allows 20 seconds more
  std::string public_address;  // of the site's index.html, with no fragment: add "#" and the state. Or empty
  std::string review_by;       // YYYY-MM-DD, or empty
  std::string notice;          // the kiosk's text in a real disaster; empty: the standard one
  std::vector<TownLinks> towns;
  Closing closing = {};
  bool operator==(const Settings&) const = default;

  const TownLinks* links_of(std::string_view area_code) const;
};

// Strict, like criteria JSON. The settings pass check_settings.
Result<Settings> read_settings(std::string_view json, std::string_view file);
std::string write_settings(const Settings& settings);
// The error's place is the key at fault.
std::optional<Error> check_settings(const Settings& settings);

}  // namespace kijun
