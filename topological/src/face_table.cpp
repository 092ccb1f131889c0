#include "geomlib/topological/detail/face_table.hpp"

#include <utility>

namespace geomlib::detail {

void FaceTable::reset(Index num_faces, std::size_t num_parts) {
  slots_.reset(num_faces);
  records_.assign(num_faces, no_part);
  overflows_.clear();
  parts_.clear();
  parts_.reserve(num_parts);
  free_parts_.clear();
}

Index FaceTable::add_face() {
  const Index face = slots_.acquire();
  if (face == records_.size()) records_.push_back(no_part);  // a reused record is empty, and keeps its overflow
  return face;
}

void FaceTable::swap_parts(Index a, Index b) {
  std::swap(records_[a], records_[b]);
  for (const Index face : {a, b}) {
    if (records_[face] < no_part) parts_[records_[face]].owner = face;
    if (records_[face] >= in_overflow) overflows_[records_[face] - in_overflow].face = face;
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
  const Index record = records_[face];
  if (record >= in_overflow) return static_cast<Index>(overflows_[record - in_overflow].of(kind).size());
  return kind == Kind::boundary && record != no_part ? 1 : 0;
}

Index FaceTable::part_at(Index face, Kind kind, Index place) const {
  const Index record = records_[face];
  return record < in_overflow ? record : overflows_[record - in_overflow].of(kind)[place];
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
  std::size_t bytes =
      slots_.memory_bytes() + allocated_bytes(records_, parts_) + capacity_bytes(overflows_, free_parts_);
  for (const Overflow& more : overflows_) bytes += capacity_bytes(more.boundaries, more.vertices);
  return bytes;
}

void FaceTable::give_overflow(Index face) {
  const Index only = records_[face], record = in_overflow + static_cast<Index>(overflows_.size());
  overflows_.push_back({only == no_part ? std::vector<Index>() : std::vector{only}, {}, face});
  records_[face] = record;
  if (only != no_part) parts_[only].owner = record;
}

void FaceTable::attach(Index part, Kind kind, Index face) {
  if (kind == Kind::boundary && records_[face] == no_part) {
    records_[face] = part;
    parts_[part].owner = face;
    parts_[part].place = 0;
    return;
  }
  if (records_[face] < in_overflow) give_overflow(face);
  std::vector<Index>& list = overflows_[records_[face] - in_overflow].of(kind);
  parts_[part].owner = records_[face];
  parts_[part].place = static_cast<Index>(list.size());
  list.push_back(part);
}

void FaceTable::detach(Index part, Kind kind) {
  const Index owner = parts_[part].owner, place = parts_[part].place;
  if (owner < in_overflow) {
    records_[owner] = no_part;
    return;
  }
  // The last part takes the place of the one that leaves.
  std::vector<Index>& list = overflows_[owner - in_overflow].of(kind);
  parts_[list.back()].place = place;
  list[place] = list.back();
  list.pop_back();
}

}  // namespace geomlib::detail
