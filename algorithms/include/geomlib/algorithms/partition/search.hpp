#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include "geomlib/algorithms/partition/search_query.hpp"

/// \file
/// The partition-search pattern of Tamassia and Vismara. The point lies in a Region. A Separator divides the region
/// and tells on which side the point is: a Discrimination. From that, a SearchStatus names the next region, until one
/// is a face, an edge or a vertex.
///
///     MyStatus status(index);
///     Cell cell = partition_search(status, query);
///
/// Separators know the geometry and no data structure; a status knows a data structure and no geometry. The methods
/// `name`, `side_name`, `describe`, `sketch` and `sketch_side` serve traces alone, and all have defaults.

namespace geomlib {

class Region;
class SearchStatus;
class Sketch;

/// The outcome of one test.
struct Discrimination {
  Sign side = Sign::zero;          ///< Negative is left or below, positive is right or above, zero is on the separator.
  const Region* region = nullptr;  ///< For side zero: the region that holds the point, if the separator knows one.
};

/// Something that divides a region in two. The library's own are in separators.hpp.
class Separator {
 public:
  virtual ~Separator() = default;

  /// Tests the point. This is the only place where a search touches geometry.
  virtual Discrimination which_side(const SearchQuery& query) const = 0;

  /// What it is, to end the sentence "The point is left of ...".
  virtual std::string name(const SearchQuery& query) const;
  /// The words for a side in that sentence, such as "left of".
  virtual std::string_view side_name(Sign side) const;
  /// Draws it.
  virtual void sketch(const SearchQuery& query, Sketch& sketch) const;
  /// Draws the area on its negative or positive side, which the opposite outcome rules out.
  virtual void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const;
};

/// A part of the plane that holds the point: either separable, with a separator, or elementary, with a cell.
class Region {
 public:
  virtual ~Region() = default;

  /// What divides it, or null if it is elementary.
  const Separator* separator() const { return separator_; }
  /// The face, edge or vertex that an elementary region is.
  Cell cell() const { return cell_; }

  /// One sentence on what remains possible. By default none.
  virtual std::string describe(const SearchQuery& query) const;
  /// Draws what remains possible. By default nothing.
  virtual void sketch(const SearchQuery& query, Sketch& sketch) const;

 protected:
  const Separator* separator_ = nullptr;  ///< See `separator`.
  Cell cell_;                             ///< See `cell`.
};

/// An elementary region: a face, an edge or a vertex.
class CellRegion : public Region {
 public:
  /// The region that is this cell.
  explicit CellRegion(Cell cell = {}) { cell_ = cell; }
  /// Makes it another cell.
  const Region& become(Cell cell) {
    cell_ = cell;
    return *this;
  }
  std::string describe(const SearchQuery& query) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
};

/// A region that a separator divides. Its status knows how far it reaches.
class SeparableRegion final : public Region {
 public:
  /// A region in this status's search.
  explicit SeparableRegion(const SearchStatus& status) : status_(&status) {}
  /// Sets the separator, which it refers to.
  const Region& split_by(const Separator& separator) {
    separator_ = &separator;
    return *this;
  }
  std::string describe(const SearchQuery& query) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;

 private:
  const SearchStatus* status_;
};

/// Where one search stands in a data structure. Each query makes its own on the stack, so the structure stays const
/// and need hold no region or separator objects: the status can make each when it is needed, as a member.
class SearchStatus {
 public:
  SearchStatus(const SearchStatus&) = delete;
  SearchStatus& operator=(const SearchStatus&) = delete;
  virtual ~SearchStatus() = default;

  /// The region to start in. It and its separator must last until `next_region` is called.
  virtual const Region& first_region() = 0;
  /// The region to go on in, given the outcome of the test against the last region's separator.
  virtual const Region& next_region(Discrimination outcome) = 0;

  /// One sentence on what remains possible. By default none.
  virtual std::string describe(const SearchQuery& query) const;
  /// Draws what remains possible, beyond what the separators have ruled out. By default nothing.
  virtual void sketch(const SearchQuery& query, Sketch& sketch) const;

 protected:
  SearchStatus() = default;

  /// The region to return when this separator is to be tested next. It is referred to, not copied.
  const Region& split_by(const Separator& separator) { return separable_.split_by(separator); }
  /// A temporary would be gone before the test.
  const Region& split_by(const Separator&&) = delete;
  /// The region to return when the answer is known.
  const Region& found(Cell cell) { return elementary_.become(cell); }

 private:
  SeparableRegion separable_{*this};
  CellRegion elementary_;
};

/// Hears each step of a search: `enter`, then `tested` and `enter` in turn. What it is shown lasts only for the call.
class SearchTracer {
 public:
  virtual ~SearchTracer() = default;
  /// The point is now known to be in this region. The last one is elementary.
  virtual void enter(const SearchQuery& query, const Region& region) = 0;
  /// The point was tested against this separator.
  virtual void tested(const SearchQuery& query, const Separator& separator, Discrimination outcome) = 0;
};

namespace detail {

/// The tracer of an untraced search. Calls to it compile to nothing.
struct NoTracer {
  void enter(const SearchQuery&, const Region&) {}
  void tested(const SearchQuery&, const Separator&, Discrimination) {}
};

/// The one search loop.
template <class Status, class Tracer>
Cell search_loop(Status& status, const SearchQuery& query, Tracer& tracer) {
  const Region* region = &status.first_region();
  tracer.enter(query, *region);
  while (const Separator* separator = region->separator()) {
    const Discrimination outcome = separator->which_side(query);
    tracer.tested(query, *separator, outcome);
    region = &status.next_region(outcome);
    tracer.enter(query, *region);
  }
  return region->cell();
}

/// The loop, with the query's tracer.
Cell traced_search(SearchStatus& status, const SearchQuery& query);

}  // namespace detail

/// Runs a search to its end, and reports each step to the query's tracer, if it has one. If `Status` is a final class,
/// its methods are inlined, and a step costs one virtual call: the separator's.
template <std::derived_from<SearchStatus> Status>
Cell partition_search(Status& status, const SearchQuery& query) {
  if (query.tracer() != nullptr) return detail::traced_search(status, query);
  detail::NoTracer none;
  return detail::search_loop(status, query, none);
}

}  // namespace geomlib
