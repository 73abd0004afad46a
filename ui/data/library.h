// The site's data as the screens see it. Asking for something that is not at hand starts its download.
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
#include "ui/data/survey.h"

namespace kijun::ui {

// Ready, failed, or neither as yet.
struct Load {
  bool ready = false;
  std::optional<Error> failure;
};

// Ready when both are, and failed when either has.
Load both(const Load& first, const Load& second);

using Towns = std::vector<std::shared_ptr<const Town>>;

class Library {
 public:
  explicit Library(Host& host);
  Library(const Library&) = delete;  // downloads call back into it
  Library& operator=(const Library&) = delete;

  const std::vector<Error>& faults() const { return faults_; }  // of the files that come with the page
  const Settings& settings() const { return settings_; }
  const std::vector<Preset>& presets() const { return presets_; }

  // The areas that have a table, and once load_register() is ready, all. Keep no pointer into it beyond a frame.
  const Register& areas() const { return areas_; }
  bool has_table(std::string_view code) const;
  Load load_register();
  // It asks for the register, and for Japan Post's data if the query needs that. Until `load` is ready, what was found
  // may be incomplete. The last answer is kept, as going through the nation takes longer than the rest of a frame.
  struct Answer {
    std::string query;
    Found found;
    Load load;
  };
  const Answer& find_areas(std::string_view query);
  Result<const Area*> resolve_area(std::string_view query, Language language);  // once find_areas is ready

  Load load_points();  // and the register
  const TownPoints& points() const { return points_; }

  Load load_strings(Language language);
  const Strings& strings(Language language) const { return strings_[static_cast<size_t>(language)]; }

  // One town at a time is kept. The area must have a table.
  Load load_town(const Area& area);
  const std::shared_ptr<const Town>& town() const { return town_; }

  // Every town, by code. They are compiled a slice for each call, with a frame asked for in between.
  Load load_nation();
  const Towns& nation() const { return nation_; }
  const Town* find_in_nation(std::string_view code) const;
  Survey& survey(Hazard hazard);  // once the nation is ready

  Load load_map();  // and the nation
  const MapSheet& map() const { return map_; }

  Load load_licences();
  const std::vector<std::string>& licences() const { return licences_; }  // paragraph by paragraph

  // Forgets failures, so that what is still wanted is asked for again.
  void retry();

 private:
  using Reader = std::function<std::optional<Error>(std::string_view bytes)>;
  Load need(const std::string& file, Reader read);
  Finder& finder();

  Host& host_;
  std::map<std::string, Load> loads_;
  std::vector<Error> faults_;
  Settings settings_;
  std::vector<Preset> presets_;
  Register areas_;
  std::optional<Finder> finder_;
  std::optional<Answer> answer_;
  Load postal_load_;  // of what the finder last asked for
  PostalCodes postal_codes_;
  Neighbourhoods neighbourhoods_;
  TownPoints points_;
  std::vector<Island> coast_;
  std::array<Strings, 3> strings_;
  std::map<std::string, std::shared_ptr<const Table>> tables_;  // by id
  std::shared_ptr<const Town> town_;
  Towns nation_;
  std::vector<std::pair<std::string, std::shared_ptr<const Table>>> uncompiled_;  // area codes, the lowest last
  std::map<Hazard, Survey> surveys_;
  MapSheet map_;
  RuleCache rules_;
  std::vector<std::string> licences_;
};

}  // namespace kijun::ui
