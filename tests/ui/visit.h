// A visit to the whole application, on a site made from the built-in assets.
#pragma once

#include "core/areas/catalog.h"
#include "core/site/settings.h"
#include "tests/ui/driver.h"

namespace kijun::test {

inline constexpr ui::Point kPhone{360, 740};
inline constexpr ui::Point kDesktop{1280, 800};
inline constexpr ui::Point kKiosk{1080, 1920};

const Catalog& built_in_tables();

class Visit : public Driver {
 public:
  explicit Visit(ui::Point window = kDesktop, const Settings& settings = {}, const Catalog& tables = built_in_tables());

  // Loads the page. A second call is a reload: what the host has stored stays.
  void open(std::string_view fragment = {});
  void open_kiosk(std::string_view fragment = {});
  void explore_kiosk();  // from its first screen, by the shortest way to the whole explorer

  // All that is said inside the group or region of that name, one node a line.
  std::string text_in(std::string_view role, std::string_view name) const;
};

}  // namespace kijun::test
