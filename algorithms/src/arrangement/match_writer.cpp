#include "arrangement/match_writer.hpp"

#include <map>
#include <mutex>

#include "support/parallel.hpp"

namespace geomlib::detail {

void write_matches(std::size_t points, unsigned threads, Matches& matches,
                   const std::function<void(std::size_t, std::size_t, MatchWriter&)>& work) {
  MatchWriter whole(matches, points);
  std::map<std::size_t, Matches> later_parts;  // by their first points
  std::mutex mutex;
  in_parallel(points, threads, [&](std::size_t first, std::size_t count) {
    if (first == 0) return work(first, count, whole);
    std::unique_lock lock(mutex);
    Matches& part = later_parts[first];
    lock.unlock();
    MatchWriter writer(part, count);
    work(first, count, writer);
    writer.finish();
  });
  for (const auto& [first, part] : later_parts) {
    const std::size_t before = whole.features.size;
    std::ranges::transform(part.offsets().subspan(1), whole.ends() + first,
                           [&](std::size_t end) { return before + end; });
    whole.features.append(part.features());
    whole.distances().insert(whole.distances().end(), part.distances().begin(), part.distances().end());
  }
  whole.finish();
}

}  // namespace geomlib::detail
