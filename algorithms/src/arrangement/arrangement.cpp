#include "geomlib/algorithms/arrangement/arrangement.hpp"

#include <utility>

#include "arrangement/arrangement_sweep.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

Arrangement::Arrangement(const Map& map, ArrangementOptions options)
    : Subdivision(std::move(options.topology), *options.tester, *options.constructor) {
  detail::reserve_large(labels_, map.size());
  for (const Feature& feature : map) labels_.push_back(feature.label);
  coverage_ = std::make_unique<detail::Coverage>();
  detail::SweptMap swept = detail::sweep_arrangement(map, options, *coverage_);
  std::move(swept.graph).move_into(topology());
  packed_ = std::move(swept.geometry);
  if (swept.infinite_vertex) set_infinite_vertex(vertex_at(swept.infinite_vertex.index()));
  for (Index i = 0; i < map.size(); ++i) coverage_->spares.add(i, map[i].curves);
}

Arrangement::Arrangement(const Arrangement& other)
    : InspectablePlanarSubdivision(other),
      Subdivision(other),
      labels_(other.labels_),
      removed_(other.removed_),
      coverage_(std::make_unique<detail::Coverage>(*other.coverage_)) {}

Arrangement::Arrangement(Arrangement&& other) noexcept
    : Subdivision(static_cast<Subdivision&&>(other)),
      labels_(std::exchange(other.labels_, {})),
      removed_(std::exchange(other.removed_, {})),
      coverage_(std::exchange(other.coverage_, std::make_unique<detail::Coverage>())) {
  other.changed({.kind = Edit::Kind::replace_all});
}

Arrangement& Arrangement::operator=(Arrangement other) {
  take_over(static_cast<Subdivision&&>(other), [&] {
    labels_.swap(other.labels_);
    removed_.swap(other.removed_);
    coverage_.swap(other.coverage_);
  });
  return *this;
}

Arrangement::~Arrangement() = default;

const std::string& Arrangement::label(Index feature) const {
  if (feature >= labels_.size()) throw InvalidHandle("the arrangement has no feature " + std::to_string(feature));
  return labels_[feature];
}

std::vector<Index> Arrangement::features(Cell cell) const {
  std::vector<Index> numbers;
  features(cell, numbers);
  return numbers;
}

void Arrangement::features(Cell cell, std::vector<Index>& numbers) const { coverage_->features(*this, cell, numbers); }

void Arrangement::features(std::span<const Cell> cells, Matches& matches) const {
  coverage_->features(*this, cells, matches);
}

std::size_t Arrangement::memory_bytes() const {
  std::size_t bytes = Subdivision::memory_bytes() + coverage_->memory_bytes() + detail::capacity_bytes(labels_);
  for (const std::string& text : labels_) {
    if (text.capacity() > std::string().capacity()) bytes += text.capacity() + 1;  // a short one stands in the object
  }
  return bytes;
}

}  // namespace geomlib
