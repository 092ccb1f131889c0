#include <array>
#include <climits>
#include <set>

#include "checking/kits/positions.hpp"
#include "geomlib/algorithms/checking/container_kits.hpp"

namespace geomlib {
namespace checking {
namespace {

template <class Interface>
class KeyedTrial {
 public:
  explicit KeyedTrial(const Factory<Interface>& make) : container_(made(make)) {}

  void step(Dice& dice, Journal& journal) {
    const int choice = dice.between(0, 99);
    const int key = dice.one_in(12) ? dice.pick(probe_keys) : dice.between(-6, 6);
    const int value = dice.between(0, 99);
    if (choice < 52 || model_.empty()) {
      journal("insert(", key, ", ", value, ")");
      const Entry e = container_->insert(key, value);
      journal.result(label_of(e));
      return add({e, key, value});
    }
    const auto at = model_.begin() + (dice.one_in(4) ? 0 : dice.between(0, static_cast<int>(model_.size()) - 1));
    const Item old = *at;
    if (choice < 76) {
      journal("remove(", label_of(old.entry), ")");
      const auto [key, value] = container_->remove(old.entry);
      require_result("remove, as the key,", key, old.key);
      require_result("remove, as the value,", value, old.value);
      model_.erase(at);
      require_refusal<InvalidHandle>("removing it again", [&] { container_->remove(old.entry); });
    } else if (choice < 92) {
      journal("replace_key(", label_of(old.entry), ", ", key, ")");
      require_result("replace_key", container_->replace_key(old.entry, key), old.key);
      model_.erase(at);
      add({old.entry, key, old.value});
    } else if (choice < 99) {
      journal("replace_value(", label_of(old.entry), ", ", value, ")");
      container_->replace_value(old.entry, at->value = value);
    } else {
      journal("clear()");
      container_->clear();
      model_.clear();
    }
  }

  void verify() const {
    const Interface& c = *container_;
    require(c.size() == model_.size(), "the size is ", c.size(), " instead of ", model_.size());
    std::set<Entry> unvisited;
    for (const auto& [e, key, value] : model_) {
      require(e && unvisited.insert(e).second, "the new entry is ", label_of(e), ", which is not free");
      require(c.key(e) == key && c.value(e) == value, label_of(e), " should have the key ", key, " and the value ",
              value, ", but has ", c.key(e), " and ", c.value(e));
    }
    for (Entry e = c.first(); e; e = c.after(e))
      require(unvisited.erase(e) == 1, "the traversal strays to ", label_of(e));
    require(unvisited.empty(), "the traversal misses an entry");
    verify_queries(c);
  }

 private:
  static constexpr std::array probe_keys{INT_MIN, -7, -1, 0, 1, 4, 7, INT_MAX};
  struct Item {
    Entry entry;
    int key, value;
  };
  using Place = typename std::vector<Item>::const_iterator;

  Place lower(int key) const { return std::ranges::lower_bound(model_, key, {}, &Item::key); }
  Place upper(int key) const { return std::ranges::upper_bound(model_, key, {}, &Item::key); }
  void add(Item item) { model_.insert(upper(item.key), item); }
  Entry entry_at(Place place) const { return place == model_.end() ? Entry() : place->entry; }
  Entry entry_before(Place place) const { return place == model_.begin() ? Entry() : (place - 1)->entry; }

  void verify_queries(const PriorityQueue<int, int>& queue) const {
    if (model_.empty()) return require_handle("min", "", queue.min(), {});
    const int smallest = model_.front().key;
    require(std::any_of(model_.begin(), upper(smallest), [&](const Item& item) { return item.entry == queue.min(); }),
            "min() gives ", label_of(queue.min()), ", which does not have the smallest key, ", smallest);
  }

  void verify_queries(const Dictionary<int, int>& dictionary) const {
    const auto verify_key = [&](int key) {
      const auto with_key = [&](Place place) { return place == upper(key) ? Entry() : place->entry; };
      require_handle("find", text(key), dictionary.find(key), with_key(lower(key)));
      for (auto at = lower(key); at != upper(key); ++at) {
        require_handle("find_next", label_of(at->entry), dictionary.find_next(at->entry), with_key(at + 1));
      }
    };
    for (const int key : probe_keys) verify_key(key);
    for (auto at = model_.begin(); at != model_.end(); at = upper(at->key)) verify_key(at->key);
  }

  void verify_queries(const OrderedDictionary<int, int>& dictionary) const {
    verify_queries(static_cast<const Dictionary<int, int>&>(dictionary));
    require_handle("first", "", dictionary.first(), entry_at(model_.begin()));
    require_handle("last", "", dictionary.last(), entry_before(model_.end()));
    for (auto at = model_.begin(); at != model_.end(); ++at) {
      require_handle("after", label_of(at->entry), dictionary.after(at->entry), entry_at(at + 1));
      require_handle("before", label_of(at->entry), dictionary.before(at->entry), entry_before(at));
    }
    for (const int key : probe_keys) {
      require_handle("lower_bound", text(key), dictionary.lower_bound(key), entry_at(lower(key)));
      require_handle("upper_bound", text(key), dictionary.upper_bound(key), entry_at(upper(key)));
    }
  }

  std::unique_ptr<Interface> container_;
  std::vector<Item> model_;  // by key, and then by the time at which they got it
};

}  // namespace
}  // namespace checking

Verdict certify_priority_queue(const Factory<PriorityQueue<int, int>>& make, const KitOptions& options) {
  return checking::run_trials<checking::KeyedTrial<PriorityQueue<int, int>>>(make, options);
}

Verdict certify_dictionary(const Factory<Dictionary<int, int>>& make, const KitOptions& options) {
  return checking::run_trials<checking::KeyedTrial<Dictionary<int, int>>>(make, options);
}

Verdict certify_ordered_dictionary(const Factory<OrderedDictionary<int, int>>& make, const KitOptions& options) {
  return checking::run_trials<checking::KeyedTrial<OrderedDictionary<int, int>>>(make, options);
}

}  // namespace geomlib
