// Pieces of HTML that the plain pages, the class packs and the first answer share.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/areas/register.h"
#include "core/report/marks.h"

namespace kijun {

// Escaped, with its ruby (漢字《かんじ》) as <ruby>.
std::string ruby_html(std::string_view text);
std::string text_html(const Strings& strings, std::string_view key, std::initializer_list<ArgumentView> arguments = {});

std::string marked_name(const Strings& strings, const Area& area);  // 岩美町; みほん町（架空）
std::string name_with_parent(const Strings& strings, const Register& areas, const Area& area);  // 鳥取県 岩美町

std::string caution_html(const Strings& strings);  // that this is a simulation, and where real warnings are
std::string credit_html(const Strings& strings);

// site/js/plain_page.js removes these by their class, where the simulator has failed.
std::string simulator_link(std::string_view fragment, std::string_view html);

// Each mark's label, and each with its explanation.
std::string mark_labels_html(const Strings& strings, std::span<const report::Mark> marks);
std::string mark_notes_html(const Strings& strings, std::span<const report::Mark> marks);

// What index.html shows of a town while the module downloads: see site/js/first.entry.js. The area may have no name.
std::string first_answer_html(const Strings& strings, const Area& area, const Town& town);

}  // namespace kijun
