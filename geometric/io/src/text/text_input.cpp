#include "text_input.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include "ascii.hpp"
#include "formats.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"

namespace geomlib::io {
namespace {

constexpr std::size_t piece_bytes = 128U << 10;

std::FILE* open_for_reading(const std::filesystem::path& path) {
  std::FILE* file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
  if (file == nullptr) throw ReadError(path.string(), 0, "cannot open: " + std::generic_category().message(errno));
  return file;
}

}  // namespace

std::optional<std::filesystem::path> sibling(const std::filesystem::path& path, const std::string& extension) {
  for (unsigned capitals = 0; capitals < 1U << (extension.size() - 1); ++capitals) {
    std::string spelling = extension;
    for (std::size_t i = 1; i < spelling.size(); ++i) {
      if (((capitals >> (i - 1)) & 1) != 0) spelling[i] = static_cast<char>(spelling[i] - 'a' + 'A');
    }
    std::filesystem::path other = std::filesystem::path(path).replace_extension(spelling);
    if (std::error_code ignored; std::filesystem::exists(other, ignored)) return other;
  }
  return std::nullopt;
}

TextInput::TextInput(const std::filesystem::path& path, ReadOptions options)
    : name_(input_name(path)), options_(std::move(options)), source_(open_for_reading(path)) {}

TextInput::TextInput(std::string_view bytes, std::string name, ReadOptions options)
    : name_(std::move(name)), options_(std::move(options)), source_(bytes) {}

std::unique_ptr<TextInput> TextInput::owning(std::string bytes, std::string name, ReadOptions options) {
  auto owned = std::make_unique<std::string>(std::move(bytes));
  auto input = std::make_unique<TextInput>(*owned, std::move(name), std::move(options));
  input->owned_ = std::move(owned);
  return input;
}

bool TextInput::is_plain_file() const {
  std::error_code ignored;
  return is_file() && !source_.is_compressed() && std::filesystem::is_regular_file(name_, ignored);
}

std::string TextInput::extension() const { return detail::unpacked_extension_of(name_); }

std::string_view TextInput::raw_start() {
  if (bytes_.empty()) fetch_bytes();
  return bytes_;
}

std::string TextInput::take_raw() {
  while (!source_ended_) fetch_bytes();
  return std::exchange(bytes_, {});
}

std::string_view TextInput::widen(std::size_t size) {
  if (window().size() < size && !at_end_) {
    text_.erase(0, start_);
    start_ = 0;
    while (text_.size() < size && !at_end_) read_piece();
  }
  return window();
}

void TextInput::widen_for_line() {
  if (window().size() > read_limits::line_bytes) {
    throw_limit(name_, line_,
                "a line or a quoted field is longer than the limit of " +
                    std::to_string(read_limits::line_bytes >> 20) + " MiB");
  }
  widen(std::min(2 * window().size(), read_limits::line_bytes) + 1);
}

void TextInput::consume(std::size_t size) {
  line_ += count_line_ends(window().substr(0, size));
  start_ += size;
}

std::string TextInput::take_all() {
  if (is_file()) {
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(name_, unknown);
    if (!unknown) text_.reserve(std::min<std::uintmax_t>(size, 1U << 30) + piece_bytes);
  }
  detail::advise_huge_pages(text_.data(), text_.capacity());
  widen(std::string::npos);
  text_.erase(0, std::exchange(start_, 0));
  return std::exchange(text_, {});
}

std::string TextInput::take_all_lines() {
  std::string lines;
  for (widen(piece_bytes); !at_end_;) {
    std::size_t end = window().substr(0, window().size() - 1).find_last_of("\r\n");
    if (end == std::string_view::npos) {
      widen_for_line();
      continue;
    }
    end += window().substr(end).starts_with("\r\n") ? 2 : 1;
    lines += window().substr(0, end);
    consume(end);
    widen(window().size() + piece_bytes);
  }
  lines += take_all();
  return lines;
}

void TextInput::fetch_bytes() {
  try {
    source_ended_ = source_ended_ || !source_.read(piece_bytes, bytes_);
  } catch (const Error&) {
    rethrow_at(options_, name_, 0);
  }
}

void TextInput::read_piece() {
  if (started_ || bytes_.empty()) fetch_bytes();
  at_end_ = source_ended_;
  std::string_view bytes = bytes_;
  if (!std::exchange(started_, true)) {
    if (!options_.encoding.empty()) use_encoding(options_.encoding);  // only to see that it exists
    decoder_.reset();
    if (const std::string marked = take_marked_encoding(bytes); !marked.empty()) use_encoding(marked);
  }
  const std::size_t old_size = text_.size();
  if (!decoder_) {
    const std::size_t ascii = ascii_prefix(bytes);
    text_ += bytes.substr(0, ascii);
    bytes.remove_prefix(ascii);
    // The choice waits for the next piece if there is little to go by.
    if (!bytes.empty() && (at_end_ || bytes.size() >= piece_bytes / 2)) choose_encoding(bytes);
  }
  const bool valid = !decoder_ || decoder_->decode(bytes, text_);
  if (const std::size_t zero = text_.find('\0', old_size); zero != std::string::npos) {
    text_.resize(zero);
    fail_at_end("there is a zero byte, so this is not text in a known format");
  }
  if (!valid || (at_end_ && !bytes.empty())) {
    fail_at_end(
        {"the text is not valid " + decoder_->encoding() + "; if it has another encoding,", {ReadOption::encoding}});
  }
  bytes_.erase(0, bytes_.size() - bytes.size());
  if (at_end_ && decoder_) decoder_->finish(text_);
  if (at_end_ && text_.ends_with('\x1A')) text_.pop_back();  // the end-of-file mark of DOS
}

void TextInput::choose_encoding(std::string_view bytes) {
  if (is_utf8(at_end_ ? bytes : without_cut_character(bytes))) return use_encoding("UTF-8");
  if (!options_.encoding.empty()) return use_encoding(options_.encoding);
  // Anything but western text then fails as UTF-8, with the line and the option that settles it.
  if (guess_encoding(bytes) != EncodingGuess::western || bytes.find('\0') != std::string_view::npos) {
    return use_encoding("UTF-8");
  }
  use_encoding(default_encoding);
  warn(options_, name_,
       {"not UTF-8, so read as " + decoder_->encoding() + "; for another encoding,", {ReadOption::encoding}});
}

void TextInput::use_encoding(const std::string& encoding) {
  try {
    decoder_.emplace(encoding);
  } catch (const Error&) {
    rethrow_at(options_, name_, 0);
  }
}

void TextInput::fail_at_end(const Cause& cause) const {
  throw read_error(options_, name_, line_ + count_line_ends(window()), cause);
}

}  // namespace geomlib::io
