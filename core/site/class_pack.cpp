#include "core/site/class_pack.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/site/class_pictures.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/page_parts.h"
#include "core/site/qr_code.h"

namespace kijun {
namespace {

constexpr int kDayAfter = 24;  // hours after the rain, at which pupils read the graph again

// Pupils are to find the figures, so their links open with the thresholds hidden.
std::string pupils_fragment(const Town& town, Hazard hazard) {
  return "#area=" + town.area->code + "&view=try&hazard=" + std::string(key_of(hazard)) + "&projector=hidden";
}

// The teacher's links open under the exercise's weather, in its zone.
std::string key_fragment(const Exercise& exercise) {
  std::string zone = report::zone_name(*exercise.town, exercise.line.zones.front());
  zone = replace_all(replace_all(replace_all(zone, "%", "%25"), "&", "%26"), "=", "%3D");
  return "#area=" + exercise.town->area->code + "&view=try&hazard=" + std::string(key_of(exercise.hazard)) + "&" +
         key_of(Setting{exercise.line.input, zone, 0}) + "=" + format_fixed(exercise.value);
}

std::string table_html(const std::string& name, const std::vector<std::string>& headers, const std::string& rows) {
  std::string head;
  for (const std::string& header : headers) head += element("th scope=col", header);
  return element("table class=" + name, element("thead", element("tr", head)) + element("tbody", rows));
}

std::string row_html(const std::string& header, const std::vector<std::string>& cells) {
  std::string html = element("th scope=row", header);
  for (const std::string& cell : cells) html += element("td", cell);
  return element("tr", html) + "\n";
}

class PackWriter {
 public:
  PackWriter(const Strings& strings, const Register& areas, const Town& town, const GroupTowns& groups,
             const Settings& settings)
      : strings_(strings),
        areas_(areas),
        town_(town),
        settings_(settings),
        name_(marked_name(strings, *areas.find(town.area->code))),
        look_ups_(look_ups_for(town)),
        exercises_(exercises_for(town)),
        cards_(groups.cards_for(town)) {}

  std::string title() const { return strings_("class.title", {{"town", name_}}); }

  std::string sheets() const {
    const std::string links = link("../" + plain_page_path(town_.area->code), say("class.to_table")) +
                              link("../index.html" + own_fragment(), say("class.to_pupils"));
    return element("nav", links) + sheet("plan", element("h1", escape_html(title())) + plan()) +
           sheet("worksheet", element("h2 class=title", say("class.worksheet")) + worksheet()) +
           sheet("back", element("h2 class=title", say("class.back")) + rain() + explanations()) +
           sheet("key", element("h2 class=title", say("class.key")) + answer_key()) +
           (cards_.empty() ? "" : sheet("cards", element("h2 class=title", say("class.cards")) + cards()));
  }

 private:
  std::string say(std::string_view key) const { return text_html(strings_, key, {{"town", name_}}); }
  std::string part(std::string_view key, const std::string& html) const { return element("h3", say(key)) + html; }

  // Sheets are handed out one by one, so each says what it is and where it comes from.
  std::string sheet(const std::string& id, const std::string& html) const {
    const std::string stamp = element("p class=stamp", escape_html(name_ + " " + stamp_of(strings_, *town_.table)));
    return element("section class=paper id=" + id,
                   stamp + html + element("div class=foot", caution_html(strings_) + credit_html(strings_))) +
           "\n";
  }

  std::string list(std::initializer_list<std::string_view> keys) const {
    std::string items;
    for (const std::string_view key : keys) items += element("li", say(key));
    return element("ul", items);
  }

  std::string plan() const {
    std::string steps;
    for (const std::string step : {"open", "predict", "try", "groups", "rain", "explain", "close"}) {
      const std::string key = "class.step." + (step == "groups" && cards_.empty() ? "no_groups" : step);
      steps += row_html(say("class.minutes." + step), {say(key + ".pupils"), say(key + ".teacher")});
    }
    const bool gaps = std::any_of(look_ups_.begin(), look_ups_.end(),
                                  [&](const Exercise& row) { return !report::gaps_in(town_, row.hazard).empty(); });
    const std::string needs =
        element("li", say("class.needs.paper") + (cards_.empty() ? "" : say("class.needs.cards"))) +
        element("li", say("class.needs.devices") + " " + address_of(own_fragment())) +
        element("li", say("class.needs.projector") + " " + address_of(pupils_fragment(town_, Hazard::Landslide)));
    return element("p", say("class.level")) + element("h2", say("class.aims")) +
           list({"class.aim.read", "class.aim.differ", "class.aim.rain", "class.aim.act"}) +
           element("h2", say("class.needs")) + element("ul", needs) + element("h2", say("class.steps")) +
           table_html("steps", {say("class.time"), say("class.pupils"), say("class.teacher")}, steps) +
           element("h2", say("class.care")) + list({"class.care.real", "class.care.rain", "class.care.people"}) +
           (gaps ? element("p class=caution", say("class.care.gaps")) : "") +
           (town_.table->fictional ? element("p class=caution", say("app.fictional_town")) : "");
  }

  std::string own_fragment() const {
    return pupils_fragment(town_, look_ups_.empty() ? Hazard::Wind : look_ups_.front().hazard);
  }

  // Written out, so that it also works from paper.
  std::string address_of(const std::string& fragment) const {
    const bool known = !settings_.public_address.empty();
    const std::string address = (known ? settings_.public_address : "index.html") + fragment;
    return element("span class=address", link(known ? address : "../" + address, escape_html(address)));
  }

  std::string code_for(const Town& town, const std::string& fragment) const {
    if (settings_.public_address.empty()) return "";
    return qr_code_svg(settings_.public_address + fragment, strings_("class.card.code", {{"town", town.area->name}}));
  }

  // 陸上の平均風速
  std::string quantity(const Exercise& exercise) const {
    std::string input = input_label(strings_, exercise.line.input);
    if (!exercise.zoned) return input;
    const int zone = exercise.line.zones.front();
    return strings_("try.in_zone",
                    {{"zone", zone < 0 ? strings_("try.rest_of_area") : report::zone_name(*exercise.town, zone)},
                     {"input", input}});
  }

  std::string weather(const Exercise& exercise) const {
    return text_html(
        strings_, "class.weather",
        {{"quantity", quantity(exercise)}, {"value", format_value(strings_, exercise.line.input, exercise.value)}});
  }

  std::string reach_name(Reach reach) const {
    if (reach == Reach::Neither) return status_name(strings_, Status::NotMet);
    if (reach == Reach::Unknown) return status_name(strings_, Status::Unknown);
    return tier_name(strings_, reach == Reach::Warning ? Tier::Warning : Tier::Advisory);
  }

  std::string choices(bool with_unknown) const {
    std::string html;
    for (const Reach reach : {Reach::Neither, Reach::Advisory, Reach::Warning, Reach::Unknown}) {
      if (with_unknown || reach != Reach::Unknown) html += element("span", escape_html(reach_name(reach))) + " ";
    }
    return element("span class=choices", html);
  }

  std::string figure(const Exercise& exercise, Tier tier) const {
    return escape_html(figure_text(strings_, *exercise.town, exercise.hazard, exercise.line, tier));
  }

  static std::string blank(std::string_view unit = {}) { return element("span class=blank", escape_html(unit)); }

  static std::string numbered(size_t index, const std::string& html) {
    return "(" + std::to_string(index + 1) + ") " + html;
  }

  // A figure that the site lacks is not asked for: the sheet says 不明 in its place.
  std::string look_up_table(bool filled) const {
    std::string rows;
    for (const Exercise& row : look_ups_) {
      const auto cell = [&](Tier tier) {
        return filled || row.line.at(tier) == nullptr ? figure(row, tier) : blank(info_of(row.line.input).unit);
      };
      std::vector<std::string> cells = {cell(Tier::Advisory), cell(Tier::Warning)};
      if (!filled) cells.insert(cells.begin(), row.line.warning ? cells.back() : "／");
      rows += row_html(escape_html(quantity(row)) + mark_labels_html(strings_, row.marks), cells);
    }
    std::vector<std::string> headers = {say("class.quantity"), say("class.advisory_figure"),
                                        say("class.warning_figure")};
    if (!filled) headers.insert(headers.begin() + 1, say("class.my_guess"));
    return table_html("predict", headers, rows);
  }

  std::string trials() const {
    const bool unknown = std::any_of(exercises_.begin(), exercises_.end(),
                                     [](const Exercise& exercise) { return exercise.reach == Reach::Unknown; });
    std::string rows;
    for (size_t i = 0; i < exercises_.size(); ++i)
      rows += row_html(numbered(i, weather(exercises_[i])), {choices(unknown)});
    if (rows.empty()) return element("p", say("class.no_figures"));
    return element("p", say("class.try_text") + (unknown ? say("class.try_unknown") : "")) +
           table_html("trials", {say("class.if"), say("class.result")}, rows);
  }

  // An empty bar chart for the groups' figures, and for the town's own if it has that quantity.
  std::string comparison() const {
    if (cards_.empty()) return element("p", say("class.no_groups_text")) + "<div class=lines></div>";
    const Exercise& first = cards_.front();
    std::vector<Exercise> bars = cards_;
    const auto own = std::find_if(look_ups_.begin(), look_ups_.end(), [&](const Exercise& row) {
      return row.line.input == first.line.input && row.line.warning;
    });
    if (own != look_ups_.end()) bars.push_back(*own);
    Fixed most = 0;
    for (const Exercise& bar : bars) most = std::max(most, bar.line.warning->value);
    const Fixed step = whole(5) * (1 + most / whole(60));
    std::vector<std::string> headers = {text_html(strings_, "class.unit", {{"unit", info_of(first.line.input).unit}})};
    for (Fixed value = step; value <= most + step; value += step) headers.push_back(format_fixed(value));
    std::string rows;
    for (const Exercise& bar : bars) {
      const std::string zone = report::zone_name(*bar.town, bar.line.zones.front());
      rows += row_html(escape_html(town_name(bar) + " " + zone) + mark_labels_html(strings_, bar.marks),
                       std::vector<std::string>(headers.size() - 1));
    }
    return element("p", text_html(strings_, "class.compare_text",
                                  {{"product", product_name(strings_, *first.line.warning->product)},
                                   {"quantity", input_label(strings_, first.line.input)}})) +
           table_html("bars", headers, rows);
  }

  std::string worksheet() const {
    const std::string top =
        element("div", element("p class=pupil", say("class.pupil")) + element("p", say("class.tiers")));
    const std::string table = look_ups_.empty() ? element("p", say("class.no_figures"))
                                                : element("p", say("class.predict_text")) + look_up_table(false);
    return element("div class=top", top + code_for(town_, own_fragment())) +
           part("class.predict", weather_pictures_html(strings_) + table) + part("class.try", trials()) +
           part("class.compare", comparison());
  }

  std::string rain() const {
    std::string levels;
    for (const Tier tier : kTiersUpward) {
      const int level = level_of(*find_product(Hazard::Landslide, tier));
      levels += element("div", element("b", text_html(strings_, "learn.level", {{"level", level}}) + " " +
                                                escape_html(tier_name(strings_, tier))) +
                                   say("app.action." + std::string(key_of(tier))));
    }
    const std::string asked =
        element("li", say("class.rain.peaks.question") + " A " + blank() + " B " + blank()) +
        element("li", text_html(strings_, "class.rain.after.question", {{"hours", kDayAfter}}) + " " + blank()) +
        element("li", say("class.rain.why.question") + "<div class=lines></div>") +
        element("li", say("class.rain.leave.question") + element("div class=levels", levels));
    return part("class.rain",
                element("p", say("class.rain_text")) +
                    element("div class=tanks", tanks_picture_html(strings_) + tanks_graph_html(strings_, rains_)) +
                    element("ol class=questions", asked));
  }

  // Each is asked only where the pack shows the difference that it is about.
  std::vector<std::string> questions() const {
    const auto windier_at_sea = [](const Exercise& land, const Exercise& sea) {
      return land.hazard == Hazard::Wind && sea.hazard == Hazard::Wind && !land.line.sea && sea.line.sea &&
             land.line.warning && sea.line.warning && land.line.warning->value < sea.line.warning->value;
    };
    const bool by_sea = std::adjacent_find(look_ups_.begin(), look_ups_.end(), windier_at_sea) != look_ups_.end();
    std::vector<std::string> keys = {by_sea ? "class.why.sea" : "class.why.tiers"};
    const auto differs = [&](const Exercise& card) { return card.reach != cards_.front().reach; };
    if (std::any_of(cards_.begin(), cards_.end(), differs))
      keys.push_back("class.why." + std::string(key_of(cards_.front().hazard)));
    keys.emplace_back("class.why.below");
    return keys;
  }

  std::string explanations() const {
    std::string asked;
    for (const std::string& key : questions()) {
      asked += element(
          "li", say(key + ".question") + element("p class=aside", say(key + ".hint")) + "<div class=lines></div>");
    }
    return part("class.explain", element("ol class=questions", asked));
  }

  // Each answer links to the simulator under that weather, where the teacher can see it for themselves.
  std::string key_table(const std::vector<Exercise>& exercises, bool with_towns) const {
    std::string rows;
    for (size_t i = 0; i < exercises.size(); ++i) {
      const Exercise& exercise = exercises[i];
      const std::string town = with_towns ? element("span", escape_html(town_name(exercise))) + " " : "";
      rows += row_html(numbered(i, town + weather(exercise)) + mark_labels_html(strings_, exercise.marks),
                       {link("../index.html" + key_fragment(exercise), escape_html(reach_name(exercise.reach))),
                        figure(exercise, Tier::Advisory), figure(exercise, Tier::Warning)});
    }
    return table_html("answers",
                      {say("class.if"), say("class.result"), say("class.advisory_figure"), say("class.warning_figure")},
                      rows);
  }

  std::string answer_key() const {
    report::Marks marks;
    for (const Exercise& row : look_ups_) add_new(marks, row.marks);
    for (const Exercise& card : cards_) add_new(marks, card.marks);
    const auto& [burst, steady] = rains_;
    const std::string rain =
        element("li", text_html(strings_, "class.rain.peaks.answer",
                                {{"burst", burst.index[burst.hours]}, {"steady", steady.index[steady.hours]}})) +
        element("li",
                text_html(strings_, "class.rain.after.answer", {{"index", burst.index[burst.hours + kDayAfter]}})) +
        element("li", say("class.rain.why.answer")) + element("li", say("class.rain.leave.answer"));
    std::string answers;
    for (const std::string& key : questions()) answers += element("li", say(key + ".answer"));
    return (look_ups_.empty() ? "" : part("class.predict", look_up_table(true))) +
           (exercises_.empty() ? "" : part("class.try", key_table(exercises_, false))) +
           (cards_.empty() ? "" : part("class.compare", key_table(cards_, true))) + mark_notes_html(strings_, marks) +
           part("class.rain", element("ol", rain)) + part("class.explain_key", element("ol", answers));
  }

  std::string town_name(const Exercise& card) const {
    return name_with_parent(strings_, areas_, *areas_.find(card.town->area->code));
  }

  std::string cards() const {
    std::string html;
    for (size_t i = 0; i < cards_.size(); ++i) {
      const Exercise& card = cards_[i];
      const std::string fragment = pupils_fragment(*card.town, card.hazard);
      const std::string product = product_name(strings_, *card.line.warning->product);
      const std::string unit = blank(info_of(card.line.input).unit);
      const std::string tasks =
          element("li", say("class.card.think")) +
          element("li", text_html(strings_, "class.card.find", {{"product", product}, {"quantity", quantity(card)}}) +
                            "<br>" + say("class.card.guess") + unit + " " + say("class.card.found") + unit) +
          element("li", weather(card) + say("class.card.then") + " " + choices(false));
      const std::string way_in =
          settings_.public_address.empty()
              ? link("../index.html" + fragment, text_html(strings_, "class.way_in", {{"town", card.town->area->name}}))
              : address_of(fragment);
      const std::string words =
          element("h3", text_html(strings_, "class.card.title",
                                  {{"number", std::to_string(i + 1)}, {"town", town_name(card)}}) +
                            mark_labels_html(strings_, card.marks)) +
          element("ol", tasks) + element("p", way_in) +
          element("p class=aside", escape_html(stamp_of(strings_, *card.town->table)) + " " + say("class.card.source"));
      html += element("div class=card", element("div", words) + code_for(*card.town, fragment)) + "\n";
    }
    return html;
  }

  const Strings& strings_;
  const Register& areas_;
  const Town& town_;
  const Settings& settings_;
  std::string name_;
  std::vector<Exercise> look_ups_;
  std::vector<Exercise> exercises_;
  std::vector<Exercise> cards_;
  std::array<RainCourse, 2> rains_ = {rain_over(6), rain_over(72)};
};

}  // namespace

PlainPage class_page(const Strings& strings, const Register& areas, const Town& town, const GroupTowns& groups,
                     const Settings& settings) {
  const PackWriter writer(strings, areas, town, groups, settings);
  return {strings("app.title", {{"page", writer.title()}}), writer.sheets(), strings("class.level")};
}

}  // namespace kijun
