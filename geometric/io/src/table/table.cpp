#include "table.hpp"

#include <array>

#include "column_types.hpp"
#include "faults.hpp"
#include "geomlib/io/detail/text.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

/// Small enough that a block and its results stay in the cache.
constexpr std::size_t block_bytes = 128U << 10;

bool has_surplus(const Record& record, const TableLayout& layout) {
  for (std::size_t i = layout.columns.size(); i < record.fields.size(); ++i) {
    if (!trim(record.fields[i].text).empty()) return true;
  }
  return record.fields.size() > read_limits::columns;
}

/// RFC 4180 allows a quote only inside quotes, where a reader may well accept 5" pipe without them.
bool has_bare_quote(const Record& record) {
  return std::ranges::any_of(record.fields, [](const RawField& field) {
    return !field.quoted && field.text.find('"') != std::string_view::npos;
  });
}

}  // namespace

bool take_block(TextInput& input, char delimiter, TableBlock& block) {
  for (input.widen(block_bytes);; input.widen_for_line()) {
    const std::string_view window = input.window();
    const std::size_t length = input.at_end() ? window.size() : ended_records(window, delimiter);
    if (length == 0 && !input.at_end()) continue;
    block.text = window.substr(0, length);
    block.line = input.line();
    input.consume(length);
    block.last = input.widen(1).empty();
    return length > 0;
  }
}

void warn_of_total(const TableBlock& block, const TableLayout& layout, const TextInput& input) {
  if (!block.last) return;
  constexpr std::array words{"total",  "totals", "grand total", "sum",   "totaal", "totale",
                             "totalt", "summe",  "gesamt",      "somme", "suma",   "summa"};
  std::string word;
  std::size_t last_line = 0;
  for_each_record(block, layout.delimiter, [&](const Record& record, std::size_t line) {
    const auto first = std::ranges::find_if(record.fields, [](const RawField& f) { return !trim(f.text).empty(); });
    word = first == record.fields.end() ? "" : trim(first->text.substr(0, first->text.find(':')));
    last_line = line;
  });
  if (!is_one_of(word, words)) return;
  warn(input.options(), input.name() + ":" + std::to_string(last_line),
       "the last row, " + excerpt(word) + ", is read like any other; remove it if it is a sum");
}

void check_shape(const Record& record, const TableLayout& layout) {
  if (record.open_quote) throw InvalidArgument("a quote is not closed");
  if (record.fields.size() <= layout.columns.size() || !has_surplus(record, layout)) return;
  throw InvalidArgument("the row has " + std::string(record.fields.size() > read_limits::columns ? "at least " : "") +
                        counted(record.fields.size(), "field") + ", but the table has " +
                        counted(layout.columns.size(), "column") + "; a field that holds the delimiter needs quotes");
}

void append_as_csv(const Record& record, const TableLayout& layout, bool may_have_quotes, std::string& text) {
  const std::size_t columns = layout.columns.size();
  if (layout.delimiter == ',' && record.standard && record.fields.size() == columns &&
      !(may_have_quotes && has_bare_quote(record))) {
    text += record.text;
    return;
  }
  for (std::size_t i = 0; i < columns; ++i) {
    if (i > 0) text += ',';
    if (i >= record.fields.size()) continue;
    const RawField& field = record.fields[i];
    if (i + 1 == columns && has_surplus(record, layout)) {
      text += detail::csv_field({field.text.data() - (field.quoted ? 1 : 0), record.text.data() + record.text.size()});
    } else {
      text += field.quoted ? detail::csv_field(field.value()) : detail::csv_field(field.text);
    }
  }
}

void read_table(TextInput& input, Layer& layer) {
  const TableLayout layout = take_layout(input, Purpose::map);
  layer.found_geometry_column();
  if (layout.at.says_degrees) layer.speak_of_degrees();
  for (TableBlock block; take_block(input, layout.delimiter, block);) {
    warn_of_total(block, layout, input);
    for_each_record(block, layout.delimiter, [&](const Record& record, std::size_t line) {
      Attributes attributes{.line = line};
      attributes.fields.reserve(layout.columns.size() - 1);
      for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const std::string_view name = trim(layout.columns[i]);
        if (layout.at.has(i) && !same_word(name, input.options().label)) continue;
        std::string text = i < record.fields.size() ? std::string(trim(record.fields[i].value())) : "";
        if (is_null_text(text)) text.clear();
        if (layout.at.has(i)) {
          attributes.label = std::move(text);
        } else {
          attributes.fields.push_back(Field::string(std::string(name), std::move(text)));
        }
      }
      try {
        check_shape(record, layout);
        layer.add(layout.read(record), std::move(attributes));
      } catch (const Error&) {
        rethrow_at(input.options(), input.name(), line);
      }
    });
  }
  infer_column_types(layer.features(),
                     layout.style.decimal == ',' || (layout.style.decimal == 0 && layout.delimiter == ';'));
}

}  // namespace geomlib::io
