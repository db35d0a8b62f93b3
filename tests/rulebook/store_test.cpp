#include "rulebook/values/store.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>

namespace cool::rulebook {
namespace {

RC_GTEST_PROP(Stores, EachKeepsWhatItHeld, ()) {
  const auto below = [](std::size_t n) {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, n));
  };
  const std::vector<Value> locations{newloc(), newloc(), newloc()};
  std::vector<std::pair<Value, std::map<std::size_t, int>>> stores{{empty_store(), {}}};
  for (int step = 0; step < 60; ++step) {
    const std::size_t which = below(stores.size());
    const std::size_t l = below(locations.size());
    auto& [S, model] = stores[which];
    RC_ASSERT(fetch(S, locations[l]) ==
              (model.contains(l) ? Value::integer(model[l]) : Value::undefined()));

    auto changed = model;
    changed[l] = step;
    const bool gives_it_up = below(3) == 0;
    Value next = update(gives_it_up ? std::move(S) : S, Value::integer(step), locations[l]);
    if (gives_it_up) stores.erase(stores.begin() + static_cast<std::ptrdiff_t>(which));
    stores.emplace_back(std::move(next), changed);
  }
}

TEST(Stores, ACycleIsFreedOnlyWhenNothingElseNamesIt) {
  Value S = empty_store();
  collect_cycles();
  const std::size_t before = bytes_in_use();
  Value l = newloc();
  S = update(std::move(S), Value::make(Kind::List, {l}), l);
  collect_cycles();
  EXPECT_EQ(fetch(S, l)[0], l);
  l = {};
  EXPECT_GT(bytes_in_use(), before);
  collect_cycles();
  EXPECT_EQ(bytes_in_use(), before);
}

TEST(Stores, ALongListIsFreed) {
  const std::size_t before = bytes_in_use();
  Value list;
  for (int i = 0; i < 300'000; ++i) list = Value::make(Kind::List, {list});
  list = {};
  EXPECT_EQ(bytes_in_use(), before);
}

}  // namespace
}  // namespace cool::rulebook
