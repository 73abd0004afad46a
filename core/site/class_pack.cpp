#include "core/site/class_pack.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/page_parts.h"
#include "core/site/qr_code.h"

namespace kijun {
namespace {

constexpr Reach kChoices[] = {Reach::Neither, Reach::Advisory, Reach::Warning, Reach::Unknown};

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
        main_(report::main_thresholds(town)),
        exercises_(exercises_for(town)),
        cards_(groups.cards_for(town)) {}

  std::string title() const { return strings_("class.title", {{"town", name_}}); }

  std::string sheets() const {
    const std::string links = link("../" + plain_page_path(town_.area->code), say("class.to_table")) +
                              link("../index.html#area=" + town_.area->code + "&view=try", say("page.try"));
    return element("nav", links) + sheet("plan", element("h1", escape_html(title())) + plan()) +
           sheet("worksheet", element("h2 class=title", say("class.worksheet")) + worksheet()) +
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
    for (const std::string step : {"open", "predict", "try", "groups", "explain", "close"}) {
      const std::string key = "class.step." + (step == "groups" && cards_.empty() ? "no_groups" : step);
      steps += row_html(say("class.minutes." + step), {say(key + ".pupils"), say(key + ".teacher")});
    }
    const bool gaps = std::any_of(main_.begin(), main_.end(), [&](const report::MainThresholds& main) {
      return !report::gaps_in(town_, main.hazard).empty();
    });
    return element("p", say("class.level")) + element("h2", say("class.aims")) +
           list({"class.aim.read", "class.aim.differ", "class.aim.act"}) + element("h2", say("class.needs")) +
           element("p", say("class.needs_text") + " " + way_in(town_, "")) + element("h2", say("class.steps")) +
           table_html("steps", {say("class.time"), say("class.pupils"), say("class.teacher")}, steps) +
           element("h2", say("class.care")) + list({"class.care.real", "class.care.rain", "class.care.people"}) +
           (gaps ? element("p class=caution", say("class.care.gaps")) : "") +
           (town_.table->fictional ? element("p class=caution", say("app.fictional_town")) : "");
  }

  static std::string fragment_of(const Town& town, const std::string& more) {
    return "#area=" + town.area->code + "&view=try" + more;
  }

  // A link that also works from paper: written out where the site has a public address, else as what to tap.
  std::string way_in(const Town& town, const std::string& more) const {
    const std::string address = settings_.public_address + fragment_of(town, more);
    if (!settings_.public_address.empty()) return element("span class=address", link(address, escape_html(address)));
    return link("../index.html" + address, text_html(strings_, "class.way_in", {{"town", town.area->name}}));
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

  std::string choices() const {
    std::string html;
    for (const Reach reach : kChoices) html += element("span", escape_html(reach_name(reach))) + " ";
    return element("span class=choices", html);
  }

  // It links to the simulator under that weather, where the teacher can see it for themselves.
  std::string answer(const Exercise& exercise) const {
    const std::string more = "&hazard=" + std::string(key_of(exercise.hazard)) + "&" + name_of(exercise.line.input) +
                             "=" + format_fixed(exercise.value);
    return link("../index.html" + fragment_of(*exercise.town, more), escape_html(reach_name(exercise.reach)));
  }

  std::string figure(const Exercise& exercise, Tier tier) const {
    return escape_html(figure_text(strings_, *exercise.town, exercise.hazard, exercise.line, tier));
  }

  std::string blank(Input input) const { return element("span class=blank", escape_html(info_of(input).unit)); }

  // The first line of each main hazard that has a warning's figure.
  std::string predictions() const {
    std::string rows;
    for (const report::MainThresholds& main : main_) {
      if (main.lines.empty() || !main.lines.front().warning) continue;
      const report::MainLine& line = main.lines.front();
      const Exercise about{&town_, main.hazard, line, main.lines.size() > 1 || line.zones.front() >= 0};
      const std::string product = product_name(strings_, *line.warning->product);
      rows += row_html(escape_html(strings_("app.aside", {{"text", product}, {"aside", quantity(about)}})) +
                           mark_labels_html(strings_, without(line.warning->marks, report::MarkKind::OnlyIfCoastal)),
                       {blank(line.input), blank(line.input)});
    }
    if (rows.empty()) return element("p", say("class.no_figures"));
    return element("p", say("class.predict_text")) +
           table_html("predict", {say("page.product"), say("class.my_guess"), say("class.found")}, rows);
  }

  // The first question depends on whether the town has zones that differ.
  std::vector<std::string> questions() const {
    const auto differs = [](const report::MainThresholds& main) { return main.lines.size() > 1; };
    const auto zoned = std::find_if(main_.begin(), main_.end(), differs);
    const bool by_sea = zoned != main_.end() && zoned->lines[0].sea != zoned->lines[1].sea;
    return {by_sea ? "class.why.sea" : "class.why.tiers", "class.why.places", "class.why.below"};
  }

  static std::string numbered(size_t index, const std::string& html) {
    return "(" + std::to_string(index + 1) + ") " + html;
  }

  std::string worksheet() const {
    std::string rows;
    for (size_t i = 0; i < exercises_.size(); ++i) rows += row_html(numbered(i, weather(exercises_[i])), {choices()});
    std::string html = element("p class=pupil", say("class.pupil")) + part("class.predict", predictions()) +
                       part("class.try", element("p", say("class.try_text")) +
                                             table_html("trials", {say("class.if"), say("class.result")}, rows));
    std::string asked;
    for (const std::string& key : questions())
      asked += element("li", say(key + ".question") + "<div class=lines></div>");
    return html + part("class.explain", element("ol class=questions", asked));
  }

  std::string key_table(const std::string& name, const std::vector<Exercise>& exercises, bool with_towns) const {
    std::string rows;
    report::Marks marks;
    for (size_t i = 0; i < exercises.size(); ++i) {
      const Exercise& exercise = exercises[i];
      const std::string head =
          with_towns ? escape_html(town_name(exercise)) + "<br>" + weather(exercise) : weather(exercise);
      rows += row_html(numbered(i, head) + mark_labels_html(strings_, exercise.marks),
                       {answer(exercise), figure(exercise, Tier::Advisory), figure(exercise, Tier::Warning)});
      if (with_towns) add_new(marks, exercise.marks);
    }
    return table_html(name,
                      {say("class.if"), say("class.result"), say("class.advisory_figure"), say("class.warning_figure")},
                      rows) +
           mark_notes_html(strings_, marks);
  }

  std::string answer_key() const {
    std::string html = part("class.predict", main_figures_html(strings_, town_)) +
                       part("class.try", key_table("answers", exercises_, false));
    std::string answers;
    for (const std::string& key : questions()) answers += element("li", say(key + ".answer"));
    html += part("class.explain_key", element("ol", answers));
    return cards_.empty() ? html : html + part("class.cards", key_table("answers", cards_, true));
  }

  std::string town_name(const Exercise& card) const {
    return name_with_parent(strings_, areas_, *areas_.find(card.town->area->code));
  }

  std::string cards() const {
    std::string html;
    for (size_t i = 0; i < cards_.size(); ++i) {
      const Exercise& card = cards_[i];
      const std::string more = "&hazard=" + std::string(key_of(card.hazard));
      const std::string product = product_name(strings_, *card.line.warning->product);
      const std::string tasks =
          element("li", text_html(strings_, "class.card.find", {{"product", product}, {"quantity", quantity(card)}}) +
                            " " + blank(card.line.input)) +
          element("li", weather(card) + say("class.card.then") + " " + choices()) +
          element("li", say("class.card.think"));
      std::string words =
          element("h3", text_html(strings_, "class.card.title",
                                  {{"number", std::to_string(i + 1)}, {"town", town_name(card)}}) +
                            mark_labels_html(strings_, card.marks)) +
          element("ol", tasks) + element("p", way_in(*card.town, more)) +
          element("p class=aside", escape_html(stamp_of(strings_, *card.town->table)) + " " + say("class.card.source"));
      const std::string code = settings_.public_address.empty()
                                   ? ""
                                   : qr_code_svg(settings_.public_address + fragment_of(*card.town, more),
                                                 strings_("class.card.code", {{"town", card.town->area->name}}));
      html += element("div class=card", element("div", words) + code) + "\n";
    }
    return html;
  }

  const Strings& strings_;
  const Register& areas_;
  const Town& town_;
  const Settings& settings_;
  std::string name_;
  std::vector<report::MainThresholds> main_;
  std::vector<Exercise> exercises_;
  std::vector<Exercise> cards_;
};

}  // namespace

PlainPage class_page(const Strings& strings, const Register& areas, const Town& town, const GroupTowns& groups,
                     const Settings& settings) {
  const PackWriter writer(strings, areas, town, groups, settings);
  return {strings("app.title", {{"page", writer.title()}}), writer.sheets(), strings("class.level")};
}

}  // namespace kijun
