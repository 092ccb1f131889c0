#pragma once

#include <new>
#include <string>

#include "geomlib/algorithms/arrangement/too_many_crossings.hpp"

namespace geomlib::cli {

/// The result of `work()` on a map. The library knows neither the map's file nor the command's options, so if it
/// refuses the map, this puts `file` in front of the message. For too many crossings it also adds the ways out:
/// `instead`, which is a clause or empty, and --max-crossings.
template <class Work>
auto naming_file(const std::string& file, const Work& work, const std::string& instead = {}) {
  const auto named = [&](const Error& error) { return file + ": " + error.what(); };
  try {
    return work();
  } catch (const TooManyCrossings& error) {
    throw LimitExceeded(named(error) + (instead.empty() ? "" : "; " + instead) + "; --max-crossings raises the limit");
  } catch (const LimitExceeded& error) {
    throw LimitExceeded(named(error));
  } catch (const Unsupported& error) {
    throw Unsupported(named(error));
  } catch (const InvalidArgument& error) {
    throw InvalidArgument(named(error));
  } catch (const std::bad_alloc&) {
    throw LimitExceeded(file + ": out of memory: the map is too large, or its curves cross too often");
  }
}

}  // namespace geomlib::cli
