// Holds docs/rules.md against the parser: its grammar, its examples and its list of inputs.
#include <map>
#include <random>
#include <set>

#include "core/base/text.h"
#include "tests/core/rule_shape.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

namespace {

// Writes random sentences of a grammar in EBNF.
class EbnfWriter {
 public:
  explicit EbnfWriter(std::string_view text) {
    while (!(text = trim(text)).empty()) {
      const size_t size =
          text.front() == '"' ? text.find('"', 1) + 1 : std::min(text.find_first_of(" \n"), text.size());
      if (text.substr(0, size) == "=") starts_[symbols_.back()] = symbols_.size() + 1;
      symbols_.push_back(text.substr(0, size));
      text.remove_prefix(size);
    }
  }

  // Adds the places of the terminals that it writes to `used`.
  std::string write(std::string_view rule, std::set<size_t>& used) { return choose(starts_.at(rule), used); }

  std::vector<std::string> terminals_but(const std::set<size_t>& used) const {
    std::vector<std::string> left;
    for (size_t at = 0; at < symbols_.size(); ++at) {
      if (symbols_[at].front() == '"' && !used.contains(at)) left.emplace_back(symbols_[at]);
    }
    return left;
  }

 private:
  bool ends_choice(size_t at) const { return contains(")]};|", symbols_[at]); }

  size_t after(size_t at) const {
    if (!contains("([{", symbols_[at++])) return at;
    while (!contains(")]}", symbols_[at])) at = after(at);
    return at + 1;
  }

  std::string choose(size_t first, std::set<size_t>& used) {
    std::vector<size_t> choices = {first};
    for (size_t at = first; symbols_[at] == "|" || !ends_choice(at); at = after(at)) {
      if (symbols_[at] == "|") choices.push_back(at + 1);
    }
    std::string text;
    for (size_t at = choices[random_() % choices.size()]; !ends_choice(at); at = after(at)) {
      const std::string_view symbol = symbols_[at];
      if (symbol.front() == '"') {
        used.insert(at);
        text += symbol.substr(1, symbol.size() - 2);
      } else if (symbol == "(" || symbol == "[") {
        if (symbol == "(" || random_() % 3 == 0) text += choose(at + 1, used);
      } else if (symbol == "{") {
        while (random_() % 3 == 0) text += choose(at + 1, used);
      } else {
        text += write(symbol, used);
      }
    }
    return text;
  }

  std::vector<std::string_view> symbols_;
  std::map<std::string_view, size_t> starts_;
  std::mt19937 random_{6};
};

}  // namespace

TEST_CASE("the parser follows every cell that the documented grammar can write") {
  const std::string page = read_file("docs/rules.md");
  const size_t first = page.find("```ebnf\n") + 8;
  EbnfWriter writer(std::string_view(page).substr(first, page.find("```", first) - first));
  // A random cell may be ambiguous or contradict itself, but never has a word or an order that is not known.
  const std::set<std::string> of_meaning = {"flagged(two_readings)", "flagged(ambiguous)", "flagged(exception)",
                                            "flagged(zones)"};
  std::set<size_t> read;
  for (int i = 0; i < (run_all() ? 20000 : 500); ++i) {
    std::set<size_t> used;
    const std::string wording = writer.write("cell", used);
    const std::string shape = shape_of("22", wording);
    if (!shape.starts_with("flagged")) {
      read.merge(used);
    } else if (!of_meaning.contains(shape)) {
      FAIL_CHECK(wording, " ", shape);
    }
  }
  CHECK(join(writer.terminals_but(read), " ") == "");
}

TEST_CASE("each documented example gives the rule or the flag beside it") {
  const std::string page = read_file("docs/rules.md");
  int examples = 0;
  for (const std::string_view line : split(page, '\n')) {
    const std::vector<std::string_view> cells = split(line, '|');
    if (cells.size() != 6 || find_product(trim(cells[2])) == nullptr) continue;
    INFO(line);
    CHECK("`" + shape_of(trim(cells[2]), trim(cells[3])) + "`" == trim(cells[4]));
    ++examples;
  }
  CHECK(examples >= 39);
}

TEST_CASE("every input is documented") {
  const std::string page = read_file("docs/rules.md");
  for (size_t index = 0; index < kInputCount; ++index)
    CHECK(contains(page, "`" + std::string(info_of(static_cast<Input>(index)).name) + "`"));
}
