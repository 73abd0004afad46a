// Reads the rows of a file of observations into a Series, a slice at a time so that a page stays responsive.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/csv.h"
#include "core/series/layout.h"

namespace kijun {

class SeriesReader {
 public:
  // `text` is UTF-8 and must outlive the reader. `station` may be empty unless the layout has several.
  static Result<SeriesReader> open(std::string_view text, std::string_view file, SeriesLayout layout,
                                   std::string_view station);

  // Reads about that many bytes more. After an error the reader is of no further use.
  std::optional<Error> advance(size_t bytes);
  bool done() const { return done_; }
  float progress() const { return static_cast<float>(csv_.offset()) / static_cast<float>(size_); }
  Series take() { return std::move(series_); }  // once done

 private:
  struct Target {
    SourceColumn source;
    std::vector<Fixed> values;
    std::vector<bool> partial = {};  // as far as the last step that is
  };

  SeriesReader(std::string_view text, std::string_view file, SeriesLayout layout);
  std::optional<Message> read_row();
  bool skip_heading();
  std::optional<Message> read_step(std::string_view text, Stamp stamp, size_t& step);
  void start_earlier(size_t steps);
  std::optional<Message> read_value(const SourceColumn& source, Fixed& value, bool& partial) const;
  std::optional<Error> finish();

  CsvReader csv_;
  size_t size_;
  SeriesLayout layout_;
  std::vector<Target> targets_;
  Series series_;
  bool done_ = false;
  // Downloads may have been joined end to end, in any order.
  bool after_heading_ = false;
  size_t earlier_starts_ = 0;
  size_t last_step_ = 0;
  std::string joined_time_;
};

// The whole file at once.
Result<Series> read_series(std::string_view text, std::string_view file, std::string_view station = {});

}  // namespace kijun
