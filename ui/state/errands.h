// What a screen asks of the world outside the state. These actions change no state, and ui/data/errands.h runs them.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace kijun::ui {

// The site's data that a first look does without.
enum class Data : uint8_t {
  Register,   // every municipality
  Points,     // where they lie, and the register
  Nation,     // every table, compiled
  Map,        // the coast, and the points and the nation
  Licences,   // their texts
  Languages,  // the texts of every language on offer
  End,
};

struct Fetch {
  Data data;
};
// Another frame. Each frame forgets the wish, so ask for as long as something moves.
struct WakeAfter {
  double milliseconds;
};
struct Locate {};
struct Reload {};
// The staff's switch of a kiosk. The screen follows once it is stored.
struct StoreDisasterNotice {
  bool on;
};

// A browser allows these only in answer to a press.
struct Download {
  std::string name, type, bytes;
};
struct SharePicture {
  std::string name;
  std::vector<uint32_t> pixels;  // RGBA, row by row
  int width;
};
struct PrintPage {};
struct Copy {
  std::string text;
};
struct PickFiles {
  bool annexes;  // or else one file of observations
};

using Errand = std::variant<Fetch, WakeAfter, Locate, Reload, StoreDisasterNotice, Download, SharePicture, PrintPage,
                            Copy, PickFiles>;

}  // namespace kijun::ui
