// Checks the rows of one annex CSV and gathers them town by town.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/annex_layout.h"
#include "core/grid/annex_set.h"
#include "core/grid/coast.h"

namespace kijun {

class AnnexRows {
 public:
  // `head` gives the annex, the file and the edition.
  AnnexRows(AnnexHead head, AnnexLayout layout, bool decimal_comma);

  size_t width() const { return layout_.width; }
  void set_edition(std::string edition) { head_.edition = std::move(edition); }  // of the rows that follow
  // `ended` is false for a last row with no line end.
  std::optional<Error> add(std::span<const std::string_view> fields, size_t line, bool ended);
  Result<AnnexSet> finish();

 private:
  struct Town {
    AnnexPart part;               // in the file's order
    std::vector<uint32_t> lines;  // of each row or stretch
    std::vector<Coast> coasts;
  };

  std::optional<Message> add_cell(Town& town, std::span<const std::string_view> fields, bool ended);
  std::optional<Message> add_river(Town& town, std::span<const std::string_view> fields) const;
  std::optional<Message> add_coast(Town& town, std::span<const std::string_view> fields) const;
  std::optional<Message> read_steps(std::span<const std::string_view> fields);
  std::optional<Message> note_runoff(std::string_view field);
  std::optional<Fixed> figure_in(std::string_view field) const;
  std::optional<uint32_t> code_in(std::string_view field, uint32_t least, uint32_t most) const;
  Result<AnnexPart> ordered(const Town& town) const;

  AnnexHead head_;
  AnnexLayout layout_;
  bool decimal_comma_;
  std::map<uint32_t, Town> towns_;
  Steps steps_{};
  size_t rows_ = 0;
  size_t line_ = 0;
  size_t pointed_line_ = 0;  // of the first runoff figure with a decimal point
  size_t whole_line_ = 0;    // and of the first without
};

}  // namespace kijun
