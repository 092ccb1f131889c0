#pragma once

#include <cstddef>

struct rusage;

/// All that GeomLib asks of the operating system beyond POSIX. Each call has a fallback for macOS and the BSDs, and
/// none can change an answer. The calls for huge pages belong here too, and are declared beside the allocator that uses
/// them.
namespace geomlib::detail {

/// Gives the whole huge pages in this range back to the system, if it takes them. What they held is lost.
void release_pages(void* memory, std::size_t bytes);

/// Asks `malloc` to keep large freed blocks for the next request, which then takes no page faults. It holds for the
/// whole process, so a program may call it and the library does not.
void keep_freed_memory();

/// The bytes that `malloc` has given out and not got back, or 0 if it does not tell.
std::size_t heap_bytes();

/// The most bytes that this process has had resident.
std::size_t peak_resident_bytes();
/// The same, from what `getrusage` or `wait4` reported. The unit of `ru_maxrss` differs between systems.
std::size_t peak_resident_bytes(const rusage& usage);

/// Lowers that peak to what is in use now. Only Linux can.
void reset_peak_resident_bytes();

}  // namespace geomlib::detail
