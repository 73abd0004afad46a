#include "ui/data/browser_language.h"

#include "core/base/lists.h"
#include "core/base/text.h"

namespace kijun::ui {

Language browser_language(std::string_view tags, std::span<const Language> offered) {
  for (const std::string_view tag : split(tags, ',')) {
    for (const Language language : offered) {
      // No browser asks for easy Japanese, so a site that puts it first keeps it for Japanese.
      if (tag.substr(0, tag.find('-')) == code_of(language == Language::Easy ? Language::Japanese : language))
        return language;
    }
  }
  return lists(offered, Language::English) && !tags.empty() ? Language::English : offered.front();
}

}  // namespace kijun::ui
