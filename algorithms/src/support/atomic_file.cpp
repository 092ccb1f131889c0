#include "geomlib/algorithms/detail/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <string>
#include <system_error>
#include <utility>

namespace geomlib::detail {
namespace {

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

/// The file that a path leads to through symbolic links, even if it does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path) {
  for (int links = 0; links < 40; ++links) {
    std::error_code no_link;
    const std::filesystem::path target = std::filesystem::read_symlink(path, no_link);
    if (no_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

}  // namespace

void write_all(int descriptor, std::span<const std::byte> bytes) {
  constexpr std::size_t most_at_once = std::size_t{1} << 30;  // macOS refuses 2 GiB, where Linux writes a part
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), std::min(bytes.size(), most_at_once));
    if (written < 0 && errno != EINTR) throw_errno();
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
}

AtomicFile::AtomicFile(const std::filesystem::path& path, std::atomic<const char*>* unfinished)
    : target_(follow_links(path)), unfinished_(unfinished) {
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = target_.parent_path() / (".geomlib-" + std::to_string(getpid()) + '-' + std::to_string(attempt));
    publish(temporary_.c_str());  // first, so that no signal finds a file that it does not know of
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0) publish(nullptr);
    if (descriptor_ < 0 && errno != EEXIST) throw_errno();
  }
  struct stat old{};
  if (stat(target_.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode & 0777);
}

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  publish(nullptr);
}

void AtomicFile::flush_to_disk() const {
  if (fsync(descriptor_) != 0) throw_errno();
}

void AtomicFile::commit() {
  if (close(std::exchange(descriptor_, -1)) != 0 || std::rename(temporary_.c_str(), target_.c_str()) != 0)
    throw_errno();
  publish(nullptr);
  temporary_.clear();
}

void AtomicFile::publish(const char* name) {
  if (unfinished_ != nullptr) *unfinished_ = name;
}

}  // namespace geomlib::detail
