#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <optional>
#include <system_error>
#include <vector>

#include "geomlib/algorithms/detail/atomic_file.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/polygon_writer.hpp"

namespace geomlib::cli {
namespace {

std::atomic<const char*> unfinished_path{nullptr};

bool is_standard_output(const struct stat& file) {
  struct stat out{};
  return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file.st_dev && out.st_ino == file.st_ino;
}

}  // namespace

class Output::File final : public std::streambuf {
 public:
  explicit File(const std::string& path) : buffer_(64U << 10) {
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    struct stat old{};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (path.empty() || path == "-" || (exists && is_standard_output(old))) return;
    name_ = path;
    if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe has nothing to lose, and must not be replaced
      descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
      if (descriptor_ < 0) fail(errno);
    } else if (exists && access(path.c_str(), W_OK) != 0) {
      fail(errno);
    } else {
      or_fail([&] { descriptor_ = replacement_.emplace(path, &unfinished_path).descriptor(); });
    }
  }

  File(const File&) = delete;
  File& operator=(const File&) = delete;

  ~File() override {
    if (!replacement_ && descriptor_ != STDOUT_FILENO) close(descriptor_);
  }

  void commit() {
    sync();
    if (replacement_) or_fail([&] { replacement_->commit(); });
  }

 private:
  [[noreturn]] void fail(int cause) const {
    if (cause == EPIPE) throw ClosedPipe();
    throw Error(name_ + ": cannot write: " + std::generic_category().message(cause));
  }

  template <class Step>
  void or_fail(Step step) const {
    try {
      step();
    } catch (const std::system_error& error) {
      fail(error.code().value());
    }
  }

  void write_all(const char* bytes, std::size_t size) const {
    or_fail([&] { detail::write_all(descriptor_, std::as_bytes(std::span(bytes, size))); });
  }

  int sync() override {
    const auto size = static_cast<std::size_t>(pptr() - pbase());
    setp(pbase(), epptr());
    write_all(pbase(), size);
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

  std::streamsize xsputn(const char* bytes, std::streamsize size) override {
    if (size <= epptr() - pptr()) return std::streambuf::xsputn(bytes, size);
    sync();
    write_all(bytes, static_cast<std::size_t>(size));
    return size;
  }

  std::string name_ = "standard output";
  int descriptor_ = STDOUT_FILENO;
  std::optional<detail::AtomicFile> replacement_;
  std::vector<char> buffer_;
};

Output::Output(const std::string& path) : file_(std::make_unique<File>(path)), stream_(file_.get()) {
  stream_.exceptions(std::ios::badbit);
}

Output::~Output() = default;

void Output::commit() { file_->commit(); }

void declare_output(Arguments& arguments, std::string& path) {
  arguments.option("-o,--output", "FILE", path, "Write there, and only if all goes well");
}

std::string require_extension(const std::string& path, const std::vector<std::string>& extensions) {
  std::string extension = detail::extension_of(path), choices;
  for (const std::string& allowed : extensions) {
    if (extension.empty() || extension == allowed) return extension;
    choices.append(choices.empty() ? "" : " or ").append(allowed);
  }
  throw UsageError("the name of the output must end in " + choices + ": " + path);
}

void warn_unless_named_csv(const std::string& path) {
  constexpr std::array others{".geojson", ".json", ".topojson", ".shp", ".gpkg",    ".fgb",    ".kml",
                              ".gpx",     ".xlsx", ".xls",      ".ods", ".parquet", ".sqlite", ".gz",
                              ".zip",     ".tsv",  ".wkt",      ".svg", ".html",    ".off"};
  if (std::ranges::count(others, detail::extension_of(path)) > 0)
    warn(path + ": this command writes plain CSV, whatever the name of the file");
}

void keep_system_beside(const std::string& path, const CoordinateSystem& system) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored) || path.starts_with("/dev/")) {
    if (!system.is_declared() || system.code() == "EPSG:4326") return;
    return warn("this format has no place for the coordinate system, " + system.name() +
                "; GeoJSON has, and with -o it goes to a .prj file");
  }
  const std::string prj = std::filesystem::path(path).replace_extension(".prj").string(), text = prj_text(system);
  if (std::ifstream old(prj); old) {
    const std::string old_text(std::istreambuf_iterator<char>(old), {});
    const bool agrees = !text.empty() && (old_text.starts_with(text) || old_text.starts_with(system.definition()));
    if (!agrees) warn(prj + " is left as it was, though " + path + " is in " + system.name());
  } else if (!text.empty()) {
    Output output(prj);
    output.stream() << text;
    output.commit();
  }
}

void discard_unfinished_output() {
  if (const char* path = unfinished_path.exchange(nullptr)) unlink(path);
}

}  // namespace geomlib::cli
