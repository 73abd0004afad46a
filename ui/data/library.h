// The site's data. Screens read it, and the application fetches what they ask for.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/areas/atlas.h"
#include "core/areas/finder.h"
#include "core/rules/town.h"
#include "core/site/settings.h"
#include "ui/data/host.h"
#include "ui/data/map_sheet.h"
#include "ui/data/presets.h"
#include "ui/state/errands.h"

namespace kijun::ui {

// Ready, failed, or neither as yet.
struct Load {
  bool ready = false;
  std::optional<Error> failure;
  bool pending() const { return !ready && !failure; }
};

using Towns = std::vector<std::shared_ptr<const Town>>;

class Library {
 public:
  explicit Library(Host& host);
  Library(const Library&) = delete;  // downloads call back into it
  Library& operator=(const Library&) = delete;

  const std::vector<Error>& faults() const { return faults_; }  // of the files that come with the page
  const Settings& settings() const { return settings_; }
  const std::vector<Preset>& presets() const { return presets_; }

  const Load& load(Data data) const { return data_[static_cast<size_t>(data)].load; }

  // The areas that have a table, and with Data::Register, all. Keep no pointer into it beyond a frame.
  const Register& areas() const { return areas_; }
  bool has_table(std::string_view code) const;
  // Until `load` is ready, what was found may be incomplete.
  struct Answer {
    std::string query;
    Found found;
    Load load;
  };
  const Answer& found() const { return answer_; }  // for State::query, unless that is blank

  const Strings& strings(Language language) const { return strings_[static_cast<size_t>(language)]; }
  const std::shared_ptr<const Town>& town() const { return town_; }  // the last that was loaded
  const TownPoints& points() const { return points_; }
  const Towns& nation() const { return nation_; }  // by code
  const Town* find_in_nation(std::string_view code) const;
  const MapSheet& map() const { return map_; }
  const std::vector<std::string>& licences() const { return licences_; }  // paragraph by paragraph

  const Load& fetch(Data data);  // starts it, unless that has been done
  void sync();                   // before each frame: goes on with all that was started
  void retry();                  // forgets failures, so that what is still wanted is asked for again
  // It fetches the register, and Japan Post's data if the query needs that.
  const Answer& find_areas(std::string_view query);
  Result<const Area*> resolve_area(std::string_view query, Language language);  // once find_areas is ready
  Load load_strings(Language language);
  Load load_town(const Area& area);  // which must have a table

 private:
  using Reader = std::function<std::optional<Error>(std::string_view bytes)>;
  Load need(const std::string& file, Reader read);
  Load advance(Data data);
  std::shared_ptr<const Town> compile(const std::shared_ptr<const Table>& table, std::string_view code);
  Load load_points();
  Load load_nation();
  Load load_map();
  Load load_licences();
  Finder& finder();

  struct Started {
    bool started = false;
    Load load;
  };
  std::array<Started, static_cast<size_t>(Data::End)> data_;
  Host& host_;
  std::string day_ = host_.today();  // whose provisional criteria the towns have: a kiosk runs for months
  std::map<std::string, Load> loads_;
  std::vector<Error> faults_;
  Settings settings_;
  std::vector<Preset> presets_;
  Register areas_;
  std::optional<Finder> finder_;
  Answer answer_;     // kept, as going through the nation takes longer than the rest of a frame
  Load postal_load_;  // of what the finder last asked for
  PostalCodes postal_codes_;
  Neighbourhoods neighbourhoods_;
  TownPoints points_;
  std::vector<Island> coast_;
  std::array<Strings, 3> strings_;
  std::map<std::string, std::shared_ptr<const Table>> tables_;  // by id
  std::shared_ptr<const Town> town_;
  Towns nation_;
  Towns outdated_;  // those of earlier days, which a kept survey may still point to
  std::vector<std::pair<std::string, std::shared_ptr<const Table>>> uncompiled_;  // area codes, the lowest last
  MapSheet map_;
  RuleCache rules_;
  std::vector<std::string> licences_;
};

}  // namespace kijun::ui
