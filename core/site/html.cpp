#include "core/site/html.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/site/digest.h"

namespace kijun {

std::string escape_html(std::string_view text) {
  std::string html = replace_all(text, "&", "&amp;");
  html = replace_all(html, "<", "&lt;");
  html = replace_all(html, ">", "&gt;");
  return replace_all(html, "\"", "&quot;");
}

std::string element(std::string_view start, std::string_view html) {
  const std::string_view name = start.substr(0, start.find(' '));
  return std::string("<").append(start).append(">").append(html).append("</").append(name).append(">");
}

std::string link(std::string_view address, std::string_view html) {
  return element("a href=\"" + escape_html(address) + "\"", html);
}

std::string script_text(std::string_view code) {
  return replace_all(replace_all(code, "</script", "<\\/script"), "<!--", "\\u003c!--");
}

void append_inline_file(std::string& html, std::string_view name, std::string_view bytes) {
  html += R"(<script type="application/octet-stream" data-file=")" + escape_html(name) + "\">";
  append_base64(html, bytes);
  html += "</script>\n";
}

std::string fill_template(std::string_view page, const PageTexts& texts, const std::vector<Slot>& slots) {
  std::string html;
  for (size_t open = page.find("{{"); open != std::string_view::npos; open = page.find("{{")) {
    const size_t close = page.find("}}", open);
    if (close == std::string_view::npos) break;
    const std::string_view name = page.substr(open + 2, close - open - 2);
    const auto slot = std::find_if(slots.begin(), slots.end(), [&](const Slot& each) { return each.name == name; });
    html += page.substr(0, open);
    if (slot != slots.end()) {
      html += slot->html;
    } else if (name.starts_with("ja:") || name.starts_with("en:")) {
      html += escape_html((name[0] == 'j' ? texts.japanese : texts.english)(name.substr(3)));
    } else {
      html += page.substr(open, close + 2 - open);
    }
    page.remove_prefix(close + 2);
  }
  return html.append(page);
}

}  // namespace kijun
