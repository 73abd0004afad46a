#include "core/grid/annex_bytes.h"

#include "core/base/text.h"
#include "core/grid/packing.h"
#include "core/grid/target_lists.h"

namespace kijun {
namespace {

constexpr std::string_view kSetMark = "KJAX";
constexpr std::string_view kHeadsMark = "KJAH";
constexpr size_t kSumBytes = 4;
constexpr int kMeshSide = 8000;  // rows and columns that a code can name

std::string checksum(std::string_view bytes) {
  uint32_t hash = 0x811C9DC5;  // FNV-1a
  for (const char c : bytes) hash = (hash ^ static_cast<unsigned char>(c)) * 0x01000193;
  std::string sum;
  for (size_t i = 0; i < kSumBytes; ++i) sum += static_cast<char>(hash >> (8 * i));
  return sum;
}

uint32_t ordinal_of(Mesh mesh) { return static_cast<uint32_t>(mesh.row * kMeshSide + mesh.column); }

class Writer {
 public:
  explicit Writer(std::string_view mark) : bytes_(mark) { number(kAnnexFormat); }

  void number(size_t value) {
    for (; value >= 0x80; value >>= 7) bytes_ += static_cast<char>(value | 0x80);
    bytes_ += static_cast<char>(value);
  }
  void text(std::string_view text) {
    number(text.size());
    bytes_ += text;
  }
  void head(const AnnexHead& head) {
    number(static_cast<size_t>(head.annex));
    text(names_town(head) ? head.area : area_of_no_town(file_name(head.file)));
    text(file_name(head.file));
    text(head.edition);
  }
  void part(const AnnexPart& part) {
    head(part.head);
    number(part.runoff_in_tenths ? 1 : 0);
    number(part.names.size());
    for (const AnnexName& name : part.names) {
      number(name.number);
      text(name.name);
      text(name.gauge);
    }
    number(part.rows.size());
    uint32_t last = 0;
    for (const AnnexRow& row : part.rows) {
      number(ordinal_of(row.mesh) - last);
      number(row.number);
      bytes_ += part.bytes(row);
      last = ordinal_of(row.mesh);
    }
  }
  std::string finish() { return std::move(bytes_ += checksum(bytes_)); }

 private:
  std::string bytes_;
};

// After the first fault every value reads as zero, and finish() reports it.
class Reader {
 public:
  Reader(std::string_view bytes, std::string_view mark) {
    if (!expect(bytes.starts_with(mark) && bytes.size() > mark.size() + kSumBytes)) return;
    const std::string_view body = bytes.substr(0, bytes.size() - kSumBytes);
    rest_ = body.substr(mark.size());
    format_ = number();
    expect(format_ == kAnnexFormat && bytes.substr(body.size()) == checksum(body));
  }

  bool expect(bool holds) {
    if (!holds) rest_ = {};
    return good_ = good_ && holds;
  }
  uint32_t number(size_t most = UINT32_MAX) {
    uint64_t value = 0;
    for (int shift = 0; expect(!rest_.empty() && shift < 32); shift += 7) {
      const auto byte = static_cast<unsigned char>(rest_.front());
      rest_.remove_prefix(1);
      value |= uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) return expect(value <= most) ? static_cast<uint32_t>(value) : 0;
    }
    return 0;
  }
  uint32_t count() { return number(rest_.size()); }
  std::string text() {
    const size_t size = count();
    std::string text(rest_.substr(0, size));
    if (expect(text.size() == size && is_valid_utf8(text))) rest_.remove_prefix(size);
    return text;
  }
  AnnexHead head() { return {static_cast<Annex>(number(kAnnexCount - 1)), text(), text(), text()}; }
  AnnexPart part() {
    AnnexPart part{.head = head(), .runoff_in_tenths = number(1) == 1};
    for (uint32_t left = count(); left > 0 && good_; --left) part.names.push_back({number(), text(), text()});
    uint32_t ordinal = 0;
    Steps steps{};
    for (uint32_t left = count(); left > 0 && good_; --left) {
      ordinal += number(kMeshSide * kMeshSide - 1 - ordinal);
      const Mesh mesh = Mesh{}.moved(static_cast<int>(ordinal / kMeshSide), static_cast<int>(ordinal % kMeshSide));
      const uint32_t river = number();
      const auto size = unpack_steps(rest_, columns_of(part.head.annex), steps);
      const bool in_order = part.rows.empty() || part.rows.back().mesh != mesh || part.rows.back().number < river;
      if (!expect(in_order) || !size) {
        expect(false);
        break;
      }
      part.append_packed(mesh, river, rest_.substr(0, *size));
      rest_.remove_prefix(*size);
    }
    part.count_rows();
    return part;
  }
  bool good() const { return good_; }
  template <class Value>
  Result<Value> finish(Value value, std::string_view file) const {
    if (format_ > kAnnexFormat) return Error{std::string(file), {"annex.newer", {{"format", format_}}}};
    if (!good_ || !rest_.empty()) return Error{std::string(file), {"annex.damaged"}};
    return value;
  }

 private:
  std::string_view rest_;
  uint32_t format_ = 0;
  bool good_ = true;
};

}  // namespace

std::string pack_annexes(const AnnexSet& set) {
  Writer writer(kSetMark);
  writer.number(set.heads().size());
  set.for_each([&](const AnnexSet::Part& part) { writer.part(*part); });
  return writer.finish();
}

Result<AnnexSet> unpack_annexes(std::string_view bytes, std::string_view file) {
  Reader reader(bytes, kSetMark);
  AnnexSet set;
  for (uint32_t left = reader.count(); left > 0 && reader.good(); --left) set.add(reader.part());
  return reader.finish(std::move(set), file);
}

std::string pack_heads(const std::vector<AnnexHead>& heads) {
  Writer writer(kHeadsMark);
  writer.number(heads.size());
  for (const AnnexHead& head : heads) {
    writer.head(head);
    writer.number(head.count);
    const Bounds& bounds = head.bounds;
    writer.number(bounds.empty() ? 0 : 1);
    if (bounds.empty()) continue;
    for (const int edge : {bounds.south, bounds.west, bounds.north, bounds.east})
      writer.number(static_cast<size_t>(edge));
  }
  return writer.finish();
}

Result<std::vector<AnnexHead>> unpack_heads(std::string_view bytes, std::string_view file) {
  Reader reader(bytes, kHeadsMark);
  const auto edge = [&] { return static_cast<int>(reader.number(kMeshSide)); };
  std::vector<AnnexHead> heads;
  for (uint32_t left = reader.count(); left > 0 && reader.good(); --left) {
    AnnexHead& head = heads.emplace_back(reader.head());
    head.count = reader.number();
    if (reader.number(1) == 1) head.bounds = {edge(), edge(), edge(), edge()};
  }
  return reader.finish(std::move(heads), file);
}

}  // namespace kijun
