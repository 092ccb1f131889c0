#include "byte_input.hpp"

#include <zlib.h>

#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include "faults.hpp"

namespace geomlib::io {

/// RFC 1952, through zlib. A file may be several members one after another, as `cat` and bgzip make it.
class ByteInput::Inflater {
 public:
  explicit Inflater(std::string start) : packed_(std::move(start)) {
    if (inflateInit2(&stream_, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
    offer_packed();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  bool read(ByteInput& source, std::size_t size, std::string& bytes) {
    const std::size_t kept = bytes.size();
    bytes.resize(kept + size);
    stream_.next_out = reinterpret_cast<Bytef*>(bytes.data() + kept);
    stream_.avail_out = static_cast<uInt>(size);
    while (stream_.avail_out > 0 && step(source)) continue;
    bytes.resize(bytes.size() - stream_.avail_out);
    unpacked_size_ += bytes.size() - kept;
    check_expansion(packed_size_, unpacked_size_);
    return stream_.avail_out == 0;
  }

 private:
  void offer_packed() {
    stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
    stream_.avail_in = static_cast<uInt>(packed_.size());
    packed_size_ += packed_.size();
  }

  /// False at the end of the file.
  bool step(ByteInput& source) {
    if (stream_.avail_in == 0) {
      packed_.clear();
      source.read_packed(64U << 10, packed_);
      offer_packed();
    }
    if (!in_member_) {
      if (stream_.avail_in == 0) return false;
      // A tape pads a file with zeros, and a script or a web server may add a line end.
      const auto is_padding = [](Bytef c) { return c == 0 || c == '\n' || c == '\r'; };
      while (stream_.avail_in > 0 && is_padding(*stream_.next_in)) ++stream_.next_in, --stream_.avail_in;
      if (stream_.avail_in == 0) return true;
    }
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR) throw InvalidArgument("the gzip data is cut off");
    if (status != Z_OK && status != Z_STREAM_END) {
      throw InvalidArgument(std::string("the gzip data is damaged: ") +
                            (stream_.msg != nullptr ? stream_.msg : "unknown fault"));
    }
    in_member_ = status == Z_OK;
    if (!in_member_) inflateReset(&stream_);
    return true;
  }

  z_stream stream_{};
  std::string packed_;
  std::uintmax_t packed_size_ = 0, unpacked_size_ = 0;
  bool in_member_ = true;
};

void ByteInput::Closer::operator()(std::FILE* file) const {
  if (file != stdin) std::fclose(file);
}

ByteInput::ByteInput(std::FILE* file) : file_(file) {}
ByteInput::ByteInput(std::string_view bytes) : memory_(bytes) {}
ByteInput::~ByteInput() = default;

bool ByteInput::read(std::size_t size, std::string& bytes) {
  if (!inflater_) {
    const std::size_t kept = bytes.size();
    const bool more = read_packed(size, bytes);
    if (std::exchange(started_, true) || !std::string_view(bytes).substr(kept).starts_with("\x1F\x8B")) return more;
    inflater_ = std::make_unique<Inflater>(bytes.substr(kept));
    bytes.resize(kept);
  }
  return inflater_->read(*this, size, bytes);
}

bool ByteInput::read_packed(std::size_t size, std::string& bytes) {
  if (!file_) {
    const std::string_view piece = memory_.substr(0, size);
    bytes += piece;
    memory_.remove_prefix(piece.size());
    return !memory_.empty();
  }
  const std::size_t kept = bytes.size();
  bytes.resize(kept + size);
  const std::size_t got = std::fread(bytes.data() + kept, 1, size, file_.get());
  if (std::ferror(file_.get()) != 0) throw InvalidArgument("cannot read: " + std::generic_category().message(errno));
  bytes.resize(kept + got);
  return got == size;
}

}  // namespace geomlib::io
