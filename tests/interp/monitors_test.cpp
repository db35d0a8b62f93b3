#include "interp/observers/monitors.h"

#include <sstream>

#include "interp/interpreter.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

TEST(SoundnessMonitor, StopsAtAValueThatDoesNotConform) {
  const auto program = checked(main_with("if true then new IO else self fi"));
  // What a checker with a wrong join would have concluded.
  const Class& Main = *program->classes.find("Main");
  Main.own_methods.front()->body->type = Type::of(Main);

  std::stringstream stream;
  interp::SoundnessMonitor monitor;
  const auto error = interp::Interpreter(*program, {stream, stream}).run_main({&monitor}).error;
  ASSERT_TRUE(error.has_value());
  EXPECT_EQ(error->message(), "unsound: the static type is `Main`, but the value is of class `IO`");
}

}  // namespace
}  // namespace cool::test
