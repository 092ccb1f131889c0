#include "support/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>

#include "geomlib/algorithms/detail/atomic_file.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

std::string last_system_error() { return std::generic_category().message(errno); }

}  // namespace

SharedBytes map_file(const std::filesystem::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);  // so that a pipe does not wait
  if (descriptor < 0) throw Error(last_system_error());
  const std::unique_ptr<const int, void (*)(const int*)> closer(&descriptor, [](const int* own) { close(*own); });
  struct stat status{};
  if (fstat(descriptor, &status) != 0) throw Error(last_system_error());
  if (!S_ISREG(status.st_mode)) throw Error("it is not a regular file");
  const auto size = static_cast<std::size_t>(status.st_size);
  if (size == 0) return {};
  void* const memory = mmap(nullptr, size, PROT_READ, MAP_SHARED, descriptor, 0);
  if (memory == MAP_FAILED) throw Error(last_system_error());
  return {{static_cast<const std::byte*>(memory), size},
          std::shared_ptr<void>(memory, [size](void* own) { munmap(own, size); })};
}

void save_file(const std::filesystem::path& path, const std::function<void(int)>& write) {
  struct stat old{};
  if (stat(path.c_str(), &old) == 0 && !S_ISREG(old.st_mode)) throw Error(path.string() + ": it is not a regular file");
  try {
    AtomicFile file(path);
    write(file.descriptor());
    file.flush_to_disk();
    file.commit();
  } catch (const std::system_error& error) {
    throw Error(path.string() + ": " + error.code().message());
  }
}

}  // namespace geomlib::detail
