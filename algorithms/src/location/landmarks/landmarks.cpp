#include "geomlib/algorithms/location/landmarks.hpp"

#include "location/edit_follower.hpp"
#include "location/landmarks/landmark_set.hpp"

namespace geomlib {

// Keeps the outlines and the landmarks in step with the subdivision.
class LandmarkLocator::Follower final : public detail::EditFollower {
 public:
  Follower(LandmarkLocator& owner, const AnyLandmarkGenerator& generator)
      : EditFollower(owner.subdivision(), [&owner] { owner.mark_current(); }),
        outlines(owner.subdivision()),
        landmarks(owner.subdivision(), owner.tester(), outlines, generator) {
    build();
  }

  detail::FaceOutlines outlines;
  detail::LandmarkSet landmarks;

 private:
  void build() override {
    outlines.build();
    landmarks.generate();
  }
  void prepare(const Edit& edit) override {
    outlines.before(edit);
    landmarks.before(edit);
  }
  bool follow(const Edit& edit) override {
    outlines.after(edit);
    landmarks.after(edit);
    return true;
  }
};

LandmarkLocator::LandmarkLocator(const InspectablePlanarSubdivision& subdivision, const AnyLandmarkGenerator& generator,
                                 const GeomTester2D& tester)
    : PartitionLocator(subdivision, tester), follower_(std::make_unique<Follower>(*this, generator)) {}

LandmarkLocator::~LandmarkLocator() = default;

std::size_t LandmarkLocator::num_landmarks() const { return follower_->landmarks.size(); }

std::size_t LandmarkLocator::memory_bytes() const {
  return follower_->outlines.memory_bytes() + follower_->landmarks.memory_bytes();
}

void LandmarkLocator::sketch(Sketch& sketch) const {
  require_current();
  follower_->landmarks.sketch(sketch);
}

void LandmarkLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  follower_->landmarks.search_all(points, cells);
}

Cell LandmarkLocator::search(const SearchQuery& query) const { return follower_->landmarks.search(query); }

}  // namespace geomlib
