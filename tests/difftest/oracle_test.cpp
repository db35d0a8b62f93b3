// The oracle is an observed run, which walks the tree. `cool-run` uses the specialised rules, so it
// must be held to the oracle too.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <sstream>

#include "difftest/generator/generate.h"
#include "interp/interpreter.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

// The output, and then the error with its stack of calls.
std::string transcript(const Program& program, const std::string& input, std::size_t max_depth,
                       const std::vector<interp::Observer*>& observers) {
  std::istringstream in(input);
  std::ostringstream out;
  interp::RunOptions options{in, out, max_depth};
  options.warn = [&](const Diagnostic& warning) { out << render(warning, Colour::Off); };
  const auto error = interp::Interpreter(program, options).run_main(observers).error;
  return out.str() + (error ? render(*error, Colour::Off) : "");
}

RC_GTEST_PROP(PlainRun, AgreesWithAnObservedOne, (std::uint64_t seed)) {
  const auto [text, input] = difftest::generate(seed, {.size = 200});
  RC_LOG(text);
  const auto program = checked(text);
  interp::Observer observer;
  for (const std::size_t max_depth : {*rc::gen::inRange<std::size_t>(1, 8), std::size_t{5000}}) {
    RC_ASSERT(transcript(*program, input, max_depth, {}) ==
              transcript(*program, input, max_depth, {&observer}));
  }
}

// A plain run opens no call for a getter, a `length()` or a `new` with nothing to initialize.
TEST(PlainRun, CountsEveryCallAgainstTheDepthLimit) {
  for (const std::string last_call : {"get()", "me.get()", "text.length()", "new IO"}) {
    const auto program = checked(main_with(
        "f()", "x : Int; me : Main <- self; text : String; get() : Int { x }; f() : Object { " +
                   last_call + " };"));
    EXPECT_THAT(transcript(*program, "", 2, {}), testing::HasSubstr("stack overflow")) << last_call;
    EXPECT_EQ(transcript(*program, "", 3, {}), "") << last_call;
  }
}

}  // namespace
}  // namespace cool::test
