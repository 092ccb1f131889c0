#include "column_choice.hpp"

#include "column_names.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

bool is_two_columns(const Candidate& candidate) { return candidate.at.kind == GeometryColumns::Kind::two_columns; }

std::string columns_text(const std::vector<std::string>& names, const GeometryColumns& at) {
  return at.x == at.y ? excerpt(names[at.x]) : excerpt(names[at.x]) + " and " + excerpt(names[at.y]);
}

/// The value that names a column in an option. Its number is surer where it has no name, or shares it.
std::string option_value(const std::vector<std::string>& names, std::size_t column) {
  const bool by_name = !trim(names[column]).empty() && names[column] != "column" + std::to_string(column + 1) &&
                       find_wanted(names, names[column]).size() == 1;
  return by_name ? std::string(trim(names[column])) : std::to_string(column + 1);
}

void refuse_a_tie(const std::vector<std::string>& names, const std::vector<Candidate>& candidates) {
  const Candidate& best = candidates[0];
  if (!is_two_columns(best)) return;
  if (best.at.x == best.at.y) throw Fault("x and y are the same column;", {ReadOption::x_and_y});
  std::set<std::size_t> xs, ys;
  for (const Candidate& other : candidates) {
    if (!is_two_columns(other) || other.rank != best.rank || (other.support == 0) != (best.support == 0)) continue;
    xs.insert(other.at.x);
    ys.insert(other.at.y);
  }
  if (xs.size() == 1 && ys.size() == 1) return;
  std::vector<std::string> tied;
  for (const std::size_t column : xs.size() > 1 ? xs : ys) tied.push_back(names[column]);
  throw Fault(std::string("several columns may be ") + (xs.size() > 1 ? "x: " : "y: ") + listing(tied) + ";",
              {ReadOption::x_and_y});
}

template <class Test>
bool any_value(const NamedRows& sample, std::size_t column, Test test) {
  return std::ranges::any_of(
      sample.rows, [&](const SampleRow& row) { return row.is_coordinate(column) && test(trim(row.fields[column])); });
}

/// The mark that the coordinates prove. Semicolons speak for commas, since those are the reason to use them.
char find_decimal_mark(const NamedRows& sample, const GeometryColumns& at, char delimiter) {
  if (at.kind != GeometryColumns::Kind::two_columns) return 0;
  const auto any_coordinate = [&](auto test) { return any_value(sample, at.x, test) || any_value(sample, at.y, test); };
  const bool point = any_coordinate([](std::string_view text) { return coordinate_decimal_mark(text) == '.'; });
  const bool comma = any_coordinate([](std::string_view text) { return coordinate_decimal_mark(text) == ','; });
  if (point || comma) return point == comma ? '\0' : point ? '.' : ',';
  const auto has_comma = [](std::string_view text) { return std::ranges::count(text, ',') == 1; };
  return delimiter == ';' && any_coordinate(has_comma) ? ',' : '\0';
}

/// Under "Longitude (W)", people write 2.35 for -2.35, and they also write -2.35. The first rows show which.
bool settle_sign(const NamedRows& sample, std::size_t column, Axis axis, const ReadOptions& options,
                 const std::string& file) {
  if (!counts_backwards(sample.names, column, axis) ||
      !any_value(sample, column, [](auto text) { return !lettered_axis(text); }))
    return false;
  const bool has_minus = any_value(
      sample, column, [](std::string_view text) { return text.starts_with('-') || text.starts_with("\u2212"); });
  const std::string start =
      "column " + excerpt(sample.names[column]) + " counts to the " + (axis == Axis::x ? "west" : "south");
  warn(options, file,
       start + (has_minus ? ", but has negative numbers already, so they keep their signs"
                          : ", so its numbers are negated"));
  return !has_minus;
}

}  // namespace

RowGeometry accept_candidate(const NamedRows& sample, const std::vector<Candidate>& candidates, char delimiter,
                             const ReadOptions& options, const std::string& file) {
  const std::vector<std::string>& names = sample.names;
  refuse_a_tie(names, candidates);
  GeometryColumns at = candidates[0].at;
  std::string others;
  ReadHint hint;
  for (std::size_t i = 1; i < std::min<std::size_t>(candidates.size(), 6) && candidates[i].support > 0; ++i) {
    const GeometryColumns& other = candidates[i].at;
    others.append(i == 1 ? "" : ", or ").append(columns_text(names, other));
    if (i > 1) continue;
    hint = {is_two_columns(candidates[i]) ? ReadOption::x_and_y : ReadOption::geometry, {option_value(names, other.x)}};
    if (is_two_columns(candidates[i])) hint.values.push_back(option_value(names, other.y));
  }
  if (!others.empty()) {
    warn(
        options, file,
        {"took the geometry from " + columns_text(names, at) + ", and not from " + others + "; to change that,", hint});
  }
  if (candidates[0].order_is_guessed) {
    warn(options, file,
         {"read " + columns_text(names, at) +
              (at.y_first ? " as latitude and then longitude" : " as x or longitude first") + "; for the other order,",
          {at.y_first ? ReadOption::x : ReadOption::y, {option_value(names, at.x)}}});
  }
  if (is_two_columns(candidates[0])) {
    at.west = settle_sign(sample, at.x, Axis::x, options, file);
    at.south = settle_sign(sample, at.y, Axis::y, options, file);
    at.says_degrees = at.says_degrees || any_value(sample, at.x, looks_like_angle);
  }
  return {names,
          at,
          {options.numbers, options.decimal != 0 ? options.decimal : find_decimal_mark(sample, at, delimiter),
           options.decimal != 0}};
}

Cause why_no_candidate(const std::vector<std::string>& names, const ReadOptions& options) {
  const std::string columns = "; the row has " + listing(names) + ";";
  for (const auto& [wanted, what, option] :
       {std::tuple(options.geometry, "the geometry", ReadOption::geometry), std::tuple(options.x, "x", ReadOption::x),
        std::tuple(options.y, "y", ReadOption::y)}) {
    if (wanted.empty() || !find_wanted(names, wanted).empty()) continue;
    return {"there is no column " + excerpt(wanted) + " for " + what + columns, {option}};
  }
  return {"no two columns are named like x and y, or lon and lat" + columns, {ReadOption::x_and_y}};
}

}  // namespace geomlib::io
