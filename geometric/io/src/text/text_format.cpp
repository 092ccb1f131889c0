// The text format: one point or curve a line.
#include <array>
#include <span>

#include "ascii.hpp"
#include "faults.hpp"
#include "formats.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/ellipse.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"
#include "word_lines.hpp"

namespace geomlib::io {
namespace {

/// The numbers of one line.
struct Values {
  std::vector<Number> numbers;

  Rational operator[](std::size_t i) const { return numbers[i].exact(); }
  AnyPoint point(std::size_t i) const { return make_point(numbers[i], numbers[i + 1]); }
  std::array<AnyPoint, 5> five_points() const { return {point(0), point(2), point(4), point(6), point(8)}; }
  Conic conic() const { return {(*this)[0], (*this)[1], (*this)[2], (*this)[3], (*this)[4], (*this)[5]}; }
  Rational length(std::size_t i) const {
    if ((*this)[i] <= 0) throw InvalidArgument("a radius or a half-axis must be positive");
    return (*this)[i];
  }
};

AnyCurve whole_conic(const Conic& conic) {
  return conic.kind() == ConicKind::ellipse ? AnyCurve(Ellipse2D(conic)) : AnyCurve(WholeConic2D(conic));
}

struct Keyword {
  std::string_view name;
  std::size_t count;
  AnyCurve (*make)(const Values&);
};

const std::vector<Keyword>& keywords() {
  using V = const Values&;
  static const std::vector<Keyword> table{
      {"ray", 4, [](V v) -> AnyCurve { return Ray2D(v.point(0), v.point(2)); }},
      {"line", 4, [](V v) -> AnyCurve { return Line2D(v.point(0), v.point(2)); }},
      {"circle", 3, [](V v) -> AnyCurve { return Circle2D(v.point(0), v.length(2) * v.length(2)); }},
      {"ellipse", 4, [](V v) -> AnyCurve { return Ellipse2D(v.point(0), v.length(2), v.length(3)); }},
      {"ellipse", 6, [](V v) -> AnyCurve { return Ellipse2D(v.point(0), v.length(2), v.length(3), v[4], v[5]); }},
      {"ellipse-through", 10, [](V v) -> AnyCurve { return Ellipse2D(Conic::through(v.five_points())); }},
      {"arc", 6, [](V v) -> AnyCurve { return ConicArc2D::circular(v.point(0), v.point(2), v.point(4)); }},
      {"conic", 6, [](V v) -> AnyCurve { return whole_conic(v.conic()); }},
      {"conic-ray", 10, [](V v) -> AnyCurve { return ConicRay2D::through(v.conic(), v.point(6), v.point(8)); }},
      {"conic-arc", 10, [](V v) -> AnyCurve { return ConicArc2D(v.conic(), v.point(6), v.point(8)); }},
      {"conic-through", 10, [](V v) -> AnyCurve { return ConicArc2D::through(v.five_points()); }},
      {"conic-upper", 8, [](V v) -> AnyCurve { return ConicArc2D::over(v.conic(), v[6], v[7], Branch::upper); }},
      {"conic-lower", 8, [](V v) -> AnyCurve { return ConicArc2D::over(v.conic(), v[6], v[7], Branch::lower); }},
  };
  return table;
}

bool is_keyword(std::string_view word) {
  return std::any_of(keywords().begin(), keywords().end(), [&](const Keyword& k) { return same_word(k.name, word); });
}

class TextFormatReader {
 public:
  explicit TextFormatReader(const ReadOptions& options)
      : style_{options.numbers, options.decimal, options.decimal != 0} {}

  Feature read(std::span<const std::string_view> words) {
    Feature feature;
    if (is_letter(words[0][0]) && !looks_numeric(words[0])) {
      feature.curves.push_back(read_curve(words[0], words.subspan(1)));
      return feature;
    }
    read_values(words);
    if (words.size() != 2 && words.size() != 4) {
      throw InvalidArgument("a point has 2 numbers and a segment 4, but here are " + std::to_string(words.size()));
    }
    PointList& points = words.size() == 2 ? feature.points : feature.polylines.emplace_back();
    for (std::size_t i = 0; i < words.size(); i += 2) append_point(points, values_.numbers[i], values_.numbers[i + 1]);
    return feature;
  }

 private:
  void read_values(std::span<const std::string_view> words) {
    const auto has_comma = [](std::string_view word) { return word.find(',') != std::string_view::npos; };
    if (style_.decimal == 0 && std::any_of(words.begin(), words.end(), has_comma)) {
      if (words.size() == 2 &&
          std::all_of(words.begin(), words.end(), [](auto w) { return proven_decimal_mark(w) == ','; })) {
        throw Fault("this may be a point with decimal commas, or a segment; put blanks between the numbers, or",
                    {ReadOption::decimal, {","}});
      }
      if (std::any_of(words.begin(), words.end(), [](auto w) { return proven_decimal_mark(w) == ','; }))
        style_.decimal = ',';
    }
    values_.numbers.clear();
    for (const std::string_view word : words) values_.numbers.push_back(parse_written_number(word, style_));
  }

  AnyCurve read_curve(std::string_view name, std::span<const std::string_view> words) {
    std::string counts;
    for (const Keyword& keyword : keywords()) {
      if (!same_word(keyword.name, name)) continue;
      if (keyword.count == words.size()) {
        read_values(words);
        return keyword.make(values_);
      }
      counts.append(counts.empty() ? "" : " or ").append(std::to_string(keyword.count));
    }
    if (!counts.empty()) {
      throw InvalidArgument(excerpt(name) + " takes " + counts + " numbers, not " + std::to_string(words.size()));
    }
    std::vector<std::string> names;
    for (const Keyword& keyword : keywords()) {
      if (names.empty() || names.back() != keyword.name) names.emplace_back(keyword.name);
    }
    throw InvalidArgument(excerpt(name) + " is neither a number nor one of " + listing(names));
  }

  NumberStyle style_;
  Values values_;
};

bool is_count_line(const std::vector<std::string_view>& words) {
  return words.size() == 1 && std::all_of(words[0].begin(), words[0].end(), is_digit);
}

}  // namespace

bool starts_text_format(std::string_view line) {
  std::vector<std::string_view> words;
  split_words(line, words);
  if (words.size() < 2) return words.empty() || is_count_line(words);
  if (words.size() == 2 && line.find(';') != std::string_view::npos) return false;  // a table's decimal commas
  if (is_keyword(words[0])) return looks_numeric(words[1]);
  return std::all_of(words.begin(), words.end(), looks_numeric);
}

void read_text_format(TextInput& input, Layer& layer) {
  WordLines lines(input);
  TextFormatReader reader(input.options());
  bool more = lines.next();
  std::optional<std::size_t> count;
  const std::size_t first_line = lines.line();
  if (more && is_count_line(lines.words())) {
    count = lines.count(lines.words()[0]);
    more = lines.next();
  }
  for (; more; more = lines.next()) {
    try {
      layer.add(reader.read(lines.words()), {.line = lines.line()});
    } catch (const Error&) {
      rethrow_at(input.options(), input.name(), lines.line());
    }
  }
  if (count && *count != layer.size()) {
    throw ReadError(
        input.name(), first_line,
        "the count is " + std::to_string(*count) + ", but the file has " + counted(layer.size(), "feature"));
  }
}

}  // namespace geomlib::io
