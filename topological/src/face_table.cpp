#include "geomlib/topological/detail/face_table.hpp"

#include <utility>

namespace geomlib::detail {

void FaceTable::reset(Index num_faces, std::size_t num_parts) {
  slots_.reset(num_faces);
  records_.assign(num_faces, {});
  overflows_.clear();
  parts_.clear();
  parts_.reserve(num_parts);
  free_parts_.clear();
}

Index FaceTable::add_face() {
  const Index face = slots_.acquire();
  grown_at(records_, face);  // a reused record is empty, and keeps its overflow
  return face;
}

void FaceTable::swap_parts(Index a, Index b) {
  std::swap(records_[a], records_[b]);
  for (const Index face : {a, b}) {
    if (records_[face].first != no_index) parts_[records_[face].first].owner = face;
    if (records_[face].overflow != no_index) overflows_[records_[face].overflow].face = face;
  }
}

void FaceTable::merge_face(Index from, Index into) {
  const auto size = [&](Index face) { return count(face, Kind::boundary) + count(face, Kind::vertex); };
  if (size(from) > size(into)) swap_parts(from, into);
  for (const Kind kind : {Kind::boundary, Kind::vertex}) {
    for (Index n = count(from, kind); n > 0; --n) move(part_at(from, kind, n - 1), kind, into);
  }
  slots_.release(from);
}

Index FaceTable::count(Index face, Kind kind) const {
  const Record record = records_[face];
  const Index inline_count = kind == Kind::boundary && record.first != no_index ? 1 : 0;
  if (record.overflow == no_index) return inline_count;
  const Overflow& more = overflows_[record.overflow];
  return inline_count + static_cast<Index>((kind == Kind::boundary ? more.boundaries : more.vertices).size());
}

Index FaceTable::part_at(Index face, Kind kind, Index place) const {
  const Record record = records_[face];
  if (kind == Kind::vertex) return overflows_[record.overflow].vertices[place];
  return place == 0 ? record.first : overflows_[record.overflow].boundaries[place - 1];
}

Index FaceTable::add(Index face, Kind kind, Index item) {
  auto part = static_cast<Index>(parts_.size());
  if (!free_parts_.empty()) {
    part = free_parts_.back();
    free_parts_.pop_back();
  }
  grown_at(parts_, part).item = item;
  attach(part, kind, face);
  return part;
}

void FaceTable::remove(Index part, Kind kind) {
  detach(part, kind);
  free_parts_.push_back(part);
}

void FaceTable::move(Index part, Kind kind, Index face) {
  detach(part, kind);
  attach(part, kind, face);
}

std::size_t FaceTable::memory_bytes() const {
  std::size_t bytes = slots_.memory_bytes() + capacity_bytes(records_, overflows_, parts_, free_parts_);
  for (const Overflow& more : overflows_) bytes += capacity_bytes(more.boundaries, more.vertices);
  return bytes;
}

std::vector<Index>& FaceTable::overflow(Index face, Kind kind) {
  Index& at = records_[face].overflow;
  if (at == no_index) at = static_cast<Index>(overflows_.size());
  Overflow& more = grown_at(overflows_, at);
  more.face = face;
  return kind == Kind::boundary ? more.boundaries : more.vertices;
}

void FaceTable::attach(Index part, Kind kind, Index face) {
  const Index place = count(face, kind);
  parts_[part].place = place;
  if (kind == Kind::boundary && place == 0) {
    records_[face].first = part;
    parts_[part].owner = face;
  } else {
    overflow(face, kind).push_back(part);
    parts_[part].owner = in_overflow + records_[face].overflow;
  }
}

void FaceTable::detach(Index part, Kind kind) {
  const Index face = face_of(part);
  const Index place = parts_[part].place;
  if (kind == Kind::boundary && count(face, kind) == 1) {
    records_[face].first = no_index;
    return;
  }
  // The last part takes the place of the one that leaves.
  std::vector<Index>& list = overflow(face, kind);
  const Index last = list.back();
  parts_[last].place = place;
  parts_[last].owner = parts_[part].owner;
  if (kind == Kind::vertex) {
    list[place] = last;
  } else {
    (place == 0 ? records_[face].first : list[place - 1]) = last;
  }
  list.pop_back();
}

}  // namespace geomlib::detail
