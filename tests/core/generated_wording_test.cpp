// The grammar from the other side: rules that are made up, written out and read back.
// KIJUN_WORDINGS sets how many; `./run test --all` gives it a million in the release build.
#include <map>

#include "tests/core/rule_shape.h"
#include "tests/core/wording_generator.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("a made-up rule, in any style, is read back as it was meant or is flagged") {
  const int count = count_from("KIJUN_WORDINGS", run_all() ? 20000 : 1500);
  std::mt19937 random(4);
  int read = 0;
  int misread = 0;
  std::map<std::string, int> causes;
  for (int i = 0; i < count && misread < 20; ++i) {
    const MadeWording made = make_wording(random);
    const std::variant<Rule, Unread> parsed = parse_wording(made.code, made.wording);
    if (const Unread* unread = std::get_if<Unread>(&parsed)) {
      ++causes[unread->cause.key];
    } else if (const Meaning meaning = meaning_of(std::get<Rule>(parsed).root); meaning == made.meaning) {
      ++read;
    } else {
      ++misread;
      FAIL_CHECK(made.code, " ", made.wording, "\n meant ", meaning_text(made.meaning), "\n read  ",
                 meaning_text(meaning));
    }
  }
  std::string flagged;
  for (const auto& [cause, times] : causes) flagged += " " + cause + " " + std::to_string(times);
  MESSAGE("read ", read, " of ", count, "; flagged:", flagged);
  CHECK(read > count / 100 * 85);
}

TEST_CASE("changing any figure, bound or connective changes the rule or flags it") {
  std::mt19937 random(5);
  int changes = 0;
  for (int i = 0; i < (run_all() ? 20000 : 150); ++i) {
    const MadeWording made = make_wording(random);
    const std::string shape = shape_of(made.code, made.wording);
    if (shape.starts_with("flagged")) continue;
    for (const std::string& changed : made.changed) {
      if (shape_of(made.code, changed) == shape) FAIL_CHECK(made.code, " ", made.wording, "\n reads as ", changed);
      ++changes;
    }
  }
  CHECK(changes > 800);
}
