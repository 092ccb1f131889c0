#include "geomlib/algorithms/join/feature_index.hpp"

#include <mutex>

#include "arrangement/match_writer.hpp"
#include "geomlib/algorithms/surface/surface.hpp"
#include "join/distance_search.hpp"
#include "join/index_data.hpp"
#include "support/one_each.hpp"
#include "support/parallel.hpp"

namespace geomlib {
namespace detail::join {
namespace {

/// The answers for one batch of points.
struct BatchAnswers {
  /// Appends the features of the i-th point, whose answer is a list or unknown.
  void append(std::size_t i, FeatureBuffer& features) const {
    if (answers[i] != list_answer) return features.append(data.grid.list_at(answers[i] - list_answer));
    if (places == nullptr) return data.append_covering(points[first + i], features);
    if (!append_filtered(data.grid, places[i], features)) data.append_exactly(points[first + i], features);
  }

  const IndexData& data;
  const QueryPoints& points;
  std::size_t first;
  std::span<const Entry> answers;
  const XY* places;  ///< Null if the points have no rounded places that the grid can use.
};

/// Calls `take(BatchAnswers)` for each batch of a range of the points, in order.
template <class Take>
void answer_batches(const IndexData& data, const QueryPoints& points, std::size_t first, std::size_t count, Take take) {
  std::array<Entry, grid::batch_size> answers;
  std::vector<XY> projected(data.surface ? grid::batch_size : 0);
  grid::for_each_batch(points.coordinates().slice(first, count), [&](std::span<const XY> places, std::size_t offset) {
    bool is_sharp = points.all_doubles();
    if (is_sharp && data.surface) {
      const std::span<XY> images = std::span(projected).first(places.size());
      is_sharp = data.surface->project_all(places, images, data.window) <= data.blur;
      places = images;
    }
    if (is_sharp) {
      search_answers(data.grid, places, answers.data());
    } else {
      answers.fill(list_answer);
    }
    take(BatchAnswers{data, points, first + offset, std::span(answers).first(places.size()),
                      is_sharp ? places.data() : nullptr});
  });
}

void write_batch(const BatchAnswers& batch, FeatureBuffer& features, std::size_t* ends) {
  const Entry* const answers = batch.answers.data();
  for (std::size_t i = 0, count = batch.answers.size(); i < count; ++i) {
    // Whether a point has one feature or none is as good as random, so that is counted and not branched on.
    std::size_t size = features.size;
    Index* const numbers = features.room_for(count - i) - size;
    for (; i < count && answers[i] < list_answer; ++i) {
      numbers[size] = answers[i] - 1;
      ends[i] = size += static_cast<std::size_t>(answers[i] != 0);
    }
    features.size = size;
    if (i == count) return;
    batch.append(i, features);
    ends[i] = features.size;
  }
}

/// The answer for one point, or the bare `list_answer` if it takes more than a quick look.
Entry quick_answer(const IndexData& data, const Point2D& point) {
  const DoublePoint2D* plain = grid::as_doubles(point);
  return plain != nullptr && !data.surface ? search_answer(data.grid, plain->xy()) : list_answer;
}

[[gnu::noinline]] void find_covering(const IndexData& data, const Point2D& point, std::vector<Index>& features) {
  FeatureBuffer buffer{features};
  data.append_covering(point, buffer);
  features.resize(buffer.size);
}

}  // namespace
}  // namespace detail::join

using detail::FeatureBuffer;
using detail::MatchWriter;
using detail::write_matches;
using detail::join::answer_batches;
using detail::join::BatchAnswers;
using detail::join::find_covering;
using detail::join::list_answer;
using detail::join::quick_answer;

FeatureIndex::FeatureIndex(const Map& map, const FeatureIndexOptions& options)
    : data_(std::make_shared<const detail::join::IndexData>(map, options)) {}

std::vector<Index> FeatureIndex::query(const Point2D& point) const {
  std::vector<Index> features;
  query(point, features);
  return features;
}

void FeatureIndex::query(const Point2D& point, std::vector<Index>& features) const {
  const Index answer = quick_answer(*data_, point);
  if (answer >= list_answer) return find_covering(*data_, point, features);
  features.clear();
  if (answer != 0) features.push_back(answer - 1);
}

void FeatureIndex::query_all(const QueryPoints& points, Matches& matches, unsigned threads) const {
  write_matches(points.size(), threads, matches, [&](std::size_t first, std::size_t count, MatchWriter& writer) {
    answer_batches(*data_, points, first, count, [&](const BatchAnswers& batch) {
      write_batch(batch, writer.features, writer.ends() + (batch.first - first));
    });
  });
}

Index FeatureIndex::first(const Point2D& point) const {
  const Index answer = quick_answer(*data_, point);
  if (answer < list_answer) return answer - 1;  // 0 wraps round to `no_index`
  std::vector<Index> features;
  find_covering(*data_, point, features);
  return features.empty() ? no_index : features.front();
}

void FeatureIndex::first_all(const QueryPoints& points, std::span<Index> features, unsigned threads) const {
  detail::require_one_each(points.size(), features.size(), "results");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    std::vector<Index> scratch;
    answer_batches(*data_, points, first, count, [&](const BatchAnswers& batch) {
      for (std::size_t i = 0; i < batch.answers.size(); ++i) {
        features[batch.first + i] = batch.answers[i] - 1;  // 0 wraps round to `no_index`
        if (batch.answers[i] < list_answer) [[likely]] {
          continue;
        }
        FeatureBuffer found{scratch};
        batch.append(i, found);
        features[batch.first + i] = found.size == 0 ? no_index : scratch.front();
      }
    });
  });
}

std::vector<std::size_t> FeatureIndex::counts(const QueryPoints& points, unsigned threads) const {
  std::vector<std::size_t> total(num_features());
  std::mutex mutex;
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    std::vector<std::size_t> own(total.size()), ends(detail::grid::batch_size);
    std::vector<Index> scratch;
    answer_batches(*data_, points, first, count, [&](const BatchAnswers& batch) {
      FeatureBuffer found{scratch};
      write_batch(batch, found, ends.data());
      for (const Index feature : std::span(scratch).first(found.size)) ++own[feature];
    });
    const std::lock_guard lock(mutex);
    std::ranges::transform(total, own, total.begin(), std::plus());
  });
  return total;
}

std::vector<NearestFeature> FeatureIndex::within(const Point2D& point, const Radius& radius) const {
  require_distances();
  return features_within(*data_, point, radius);
}

void FeatureIndex::within_all(const QueryPoints& points, const Radius& radius, Matches& matches,
                              unsigned threads) const {
  require_distances();
  write_matches(points.size(), threads, matches, [&](std::size_t first, std::size_t count, MatchWriter& writer) {
    for (std::size_t i = 0; i < count; ++i) {
      for (const NearestFeature& found : features_within(*data_, points[first + i], radius)) {
        writer.features.append(std::array{found.feature});
        writer.distances().push_back(found.distance);
      }
      writer.ends()[i] = writer.features.size;
    }
  });
}

NearestFeature FeatureIndex::nearest(const Point2D& point, const Radius& radius) const {
  require_distances();
  return nearest_feature(*data_, point, radius);
}

void FeatureIndex::nearest_all(const QueryPoints& points, const Radius& radius, std::span<NearestFeature> features,
                               unsigned threads) const {
  require_distances();
  detail::require_one_each(points.size(), features.size(), "results");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) features[i] = nearest_feature(*data_, points[i], radius);
  });
}

void FeatureIndex::require_distances() const {
  if (data_->planar().first_curved_feature == no_index) return;
  throw Unsupported("feature " + std::to_string(data_->planar().first_curved_feature) +
                    " has a curve that is not straight, and distances to such curves are not supported");
}

std::size_t FeatureIndex::num_features() const { return data_->attributes.num_features(); }

std::string_view FeatureIndex::label(Index feature) const {
  if (feature >= num_features()) throw InvalidHandle("the index has no feature " + std::to_string(feature));
  return data_->attributes.labels[feature];
}

std::vector<Field> FeatureIndex::fields(Index feature) const {
  label(feature);  // throws
  return data_->attributes.fields(feature);
}

std::vector<std::string> FeatureIndex::field_names() const {
  std::vector<std::string> names(data_->attributes.names.size());
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = data_->attributes.names[i];
  return names;
}

Map FeatureIndex::map() const { return data_->map(); }
Box FeatureIndex::box() const { return data_->box; }
const std::shared_ptr<const Surface>& FeatureIndex::surface() const { return data_->surface; }
const std::string& FeatureIndex::coordinate_system() const { return data_->coordinate_system; }
bool FeatureIndex::has_exact_decimals() const { return data_->has_exact_decimals; }

bool FeatureIndex::has_polygons() const {
  return std::ranges::any_of(data_->shapes.chains, &detail::join::ShapeTable::Chain::is_ring);
}

std::size_t FeatureIndex::memory_bytes() const {
  std::size_t bytes = sizeof(*data_);
  for_each_array(*data_, [&](const char* /*tag*/, const auto& array) { bytes += array.size_bytes(); });
  for (const detail::join::ShapeTable* shapes : {&data_->shapes, &data_->flattened}) {
    bytes += shapes->exact_points.capacity() * sizeof(AnyPoint) +
             (shapes->curves.size() + shapes->pieces.capacity()) * sizeof(AnyCurve);
  }
  return bytes;
}

}  // namespace geomlib
