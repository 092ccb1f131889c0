#include "dbf.hpp"

#include <array>
#include <utility>

#include "faults.hpp"
#include "text/ascii.hpp"
#include "text/number.hpp"
#include "text/text_input.hpp"

namespace geomlib::io {
namespace {

thread_local std::string last_shapelib_message;

/// The name that iconv has for a code page of Windows.
std::string code_page_encoding(int page) {
  constexpr std::array<std::pair<int, const char*>, 7> names{{{10000, "MACINTOSH"},
                                                              {10029, "MAC-CENTRALEUROPE"},
                                                              {20866, "KOI8-R"},
                                                              {21866, "KOI8-U"},
                                                              {51932, "EUC-JP"},
                                                              {54936, "GB18030"},
                                                              {65001, "UTF-8"}}};
  for (const auto& [number, name] : names) {
    if (number == page) return name;
  }
  return page > 28590 && page <= 28606 ? "ISO-8859-" + std::to_string(page - 28590) : "CP" + std::to_string(page);
}

/// The name that iconv has for what a .cpg file says, such as "1252", "ANSI 1251", "88591" or "UTF-8". Empty if it
/// names only the code page of the computer that wrote it.
std::string cpg_encoding(std::string_view text) {
  const std::string lower = to_lower(trim(text));
  std::string_view name = lower;
  for (const char* prefix : {"ansi ", "oem ", "iso "}) strip_prefix(name, prefix);
  if (name == "ansi" || name == "system") return {};
  if (strip_prefix(name, "8859")) {
    if (!strip_prefix(name, "-")) strip_prefix(name, "_");
    return std::string("ISO-8859-").append(name);
  }
  if (const auto page = to_integer<int>(name)) return code_page_encoding(*page);
  return std::string(trim(text));
}

/// The code page for the language driver in the header of a .dbf file, or 0. Driver 87 means "that of the computer".
int driver_code_page(int driver) {
  constexpr std::array<std::pair<int, int>, 62> pages{
      {{1, 437},     {2, 850},    {3, 1252},   {4, 10000},  {8, 865},    {10, 850},  {11, 437},  {13, 437},
       {14, 850},    {15, 437},   {16, 850},   {17, 437},   {18, 850},   {19, 932},  {20, 850},  {21, 437},
       {22, 850},    {23, 865},   {24, 437},   {25, 437},   {26, 850},   {27, 437},  {28, 863},  {29, 850},
       {31, 852},    {34, 852},   {35, 852},   {36, 860},   {37, 850},   {38, 866},  {55, 850},  {64, 852},
       {77, 936},    {78, 949},   {79, 950},   {80, 874},   {88, 1252},  {89, 1252}, {100, 852}, {101, 866},
       {102, 865},   {103, 861},  {106, 737},  {107, 857},  {108, 863},  {120, 950}, {121, 949}, {122, 936},
       {123, 932},   {124, 874},  {125, 1255}, {126, 1256}, {134, 737},  {135, 852}, {136, 857}, {150, 10007},
       {151, 10029}, {200, 1250}, {201, 1251}, {202, 1254}, {203, 1253}, {204, 1257}}};
  const auto found = std::find_if(pages.begin(), pages.end(), [&](auto entry) { return entry.first == driver; });
  return found == pages.end() ? 0 : found->second;
}

/// dBASE pads a number to its column's decimals, so 1001 is 1001.000000000000000 and 48.85 is 48.850000000000001. The
/// shortest decimal of the nearest double stands for it if that double gives the same digits again.
void make_number(Field& field, int decimals) {
  // Some programs write the decimal mark of their locale. dBASE never groups thousands.
  if (decimals > 0 && std::ranges::count(field.text, ',') == 1) {
    std::string with_point = field.text;
    std::ranges::replace(with_point, ',', '.');
    if (type_of_number(with_point) == FieldType::real) field.text = std::move(with_point);
  }
  field.type = type_of_number(field.text);
  if (field.type == FieldType::integer && decimals > 0) field.type = FieldType::real;
  const std::optional<double> value = field.as_real();
  if (field.type != FieldType::real || !value) return;
  const std::size_t point = field.text.find('.');
  const bool has_exponent = field.text.find_first_of("eE") != std::string::npos;
  if (point == std::string::npos) return;
  std::array<char, 600> again;
  const auto places = static_cast<int>(field.text.size() - point - 1);
  char* end = std::to_chars(again.data(), again.data() + again.size(), *value, std::chars_format::fixed, places).ptr;
  if (has_exponent || field.text == std::string_view(again.data(), end)) {
    field = Field::real(field.name, *value);
  } else {
    const std::size_t last = field.text.find_last_not_of('0');
    field.text.resize(last == point ? std::max<std::size_t>(point, 1) : last + 1);
  }
}

/// dBASE writes a date as 20240131. It becomes 2024-01-31, as from every other format, and from a zipped Shapefile.
void make_date(Field& field) {
  if (field.text.size() == 8 && std::ranges::all_of(field.text, is_digit)) field.text.insert(6, "-").insert(4, "-");
}

}  // namespace

SAHooks quiet_hooks() {
  static const SAHooks plain = [] {
    SAHooks defaults;
    SASetupDefaultHooks(&defaults);
    return defaults;
  }();
  SAHooks hooks = plain;
  // Shapelib seeks before each record, and each seek is a system call. So is a tell until a real seek has
  // been made, as those near the start are.
  hooks.FSeek = [](SAFile file, SAOffset offset, int whence) {
    return whence == SEEK_SET && offset > 4096 && plain.FTell(file) == offset ? 0 : plain.FSeek(file, offset, whence);
  };
  hooks.Error = [](const char* message) { last_shapelib_message = message; };
  last_shapelib_message.clear();
  return hooks;
}

std::string shapelib_message() {
  const std::string message(trim(std::exchange(last_shapelib_message, {})));
  return message.empty() ? message : " (" + message + ")";
}

DbfTable::DbfTable(const std::filesystem::path& path, Layer& layer)
    : name_(path.string()), label_(layer.options().label) {
  SAHooks hooks = quiet_hooks();
  handle_.reset(DBFOpenLL(name_.c_str(), "rb", &hooks));
  if (!handle_) throw ReadError(name_, 0, "this is not a readable .dbf file" + shapelib_message());
  choose_encoding(path, layer.options());
  int record_length = 1;
  for (int i = 0; i < DBFGetFieldCount(handle_.get()); ++i) {
    std::array<char, XBASE_FLDNAME_LEN_READ + 1> name{};
    int width = 0, decimals = 0;
    DBFGetFieldInfo(handle_.get(), i, name.data(), &width, &decimals);
    record_length += width;
    columns_.push_back(
        {decoder_->decode(name.data(), "the name of a field"), DBFGetNativeFieldType(handle_.get(), i), decimals});
    layer.declare_field(columns_.back().name);
  }
  if (record_length > handle_->nRecordLength) throw ReadError(name_, 0, "the fields are wider than a record");
}

void DbfTable::choose_encoding(const std::filesystem::path& path, const ReadOptions& options) {
  std::string encoding;
  if (const auto cpg = sibling(path, ".cpg"); cpg && options.encoding.empty()) {
    TextInput input(*cpg, {});
    encoding = cpg_encoding(input.widen(100).substr(0, 100));
  }
  const bool stated = !encoding.empty();
  if (const int page = driver_code_page(handle_->iLanguageDriver); page != 0 && !stated)
    encoding = code_page_encoding(page);
  decoder_.emplace(encoding, stated, name_, options);
}

Attributes DbfTable::read(int record) {
  Attributes attributes;
  const std::string place = "the record of feature " + std::to_string(record);
  for (int i = 0; i < static_cast<int>(columns_.size()); ++i) {
    const char* bytes = DBFReadStringAttribute(handle_.get(), record, i);
    if (bytes == nullptr) throw ReadError(name_, 0, place + " cannot be read; is the file cut off?");
    const Column& column = columns_[i];
    Field& field = attributes.fields.emplace_back(Field::string(column.name, decoder_->decode(bytes, place)));
    if (DBFIsAttributeNULL(handle_.get(), record, i) != 0 || field.text.empty()) {
      field = {column.name};
    } else if (column.type == 'L') {
      field = Field::boolean(column.name, to_lower(field.text[0]) == 't' || to_lower(field.text[0]) == 'y');
    } else if (column.type == 'N' || column.type == 'F') {
      make_number(field, column.decimals);
    } else if (column.type == 'D') {
      if (same_word(column.name, label_)) attributes.label = field.text;  // as written, since programs match on labels
      make_date(field);
    }
  }
  return attributes;
}

}  // namespace geomlib::io
