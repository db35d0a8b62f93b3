// The scope stack that all the checkers share.
#include "semantics/common/scope_stack.h"

#include <gtest/gtest.h>

namespace cool {
namespace {

TEST(ScopeStack, AShadowedBindingComesBackWhenTheScopeEnds) {
  ScopeStack<int> stack;
  stack.bind("x", 1);
  {
    const auto scope = stack.enter();
    stack.bind("x", 2);
    stack.bind("y", 3);
    EXPECT_EQ(stack.bind("x", 4), 3);
    EXPECT_EQ(stack.find("x"), 4);
  }
  EXPECT_EQ(stack.find("x"), 1);
  EXPECT_EQ(stack.find("y"), std::nullopt);
  EXPECT_EQ(stack.bindings().size(), 1);
}

TEST(ScopeStack, RebindingKeepsTheIndex) {
  ScopeStack<int> stack;
  const std::size_t index = stack.bind("x", 1);
  stack.bind("y", 2);
  stack.rebind(index, 3);
  EXPECT_EQ(stack.index_of("x"), index);
  EXPECT_EQ(stack.find("x"), 3);
}

}  // namespace
}  // namespace cool
