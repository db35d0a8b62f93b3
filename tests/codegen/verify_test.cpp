#include "codegen/ir/verify.h"

#include "codegen/lower/lower.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

// A table takes its own kind of ID, and neither another kind nor an integer.
template <class Key>
constexpr bool indexes_blocks = requires(ir::Function f, Key id) {
  f.blocks[id];
};
static_assert(indexes_blocks<ir::BlockId> && !indexes_blocks<ir::ClassId> && !indexes_blocks<int>);

// What the verifier says of a method with an `if`, after the damage.
std::string message_after(const std::function<void(ir::Function&)>& damage) {
  const auto program =
      checked(main_with("0", "f(b : Bool, n : Int) : Int { if b then n + 1 else n * 2 fi };"));
  ir::Program ir = codegen::lower(*program);
  for (ir::Function& f : ir.functions) {
    if (f.name == "Main.f") damage(f);
  }
  try {
    verify(ir);
  } catch (const std::logic_error& error) {
    return error.what();
  }
  return "fine";
}

TEST(Verifier, NamesEachBrokenRule) {
  using ir::BlockId;
  using ir::Function;
  using testing::HasSubstr;
  EXPECT_EQ(message_after([](Function&) {}), "fine");
  EXPECT_EQ(message_after([](Function& f) {
              f.blocks[BlockId(1)].instructions[0].operands[1] = ir::Value::Void();
            }),
            "in Main.f, the types are wrong: %3 : Int = add %2, void");
  EXPECT_THAT(message_after([](Function& f) {
                f.blocks[BlockId(2)].terminator() = f.blocks[BlockId(1)].terminator();
              }),
              HasSubstr("not defined, with this type, on every path"));
  EXPECT_THAT(message_after([](Function& f) {
                f.blocks[BlockId(2)].instructions = f.blocks[BlockId(1)].instructions;
              }),
              HasSubstr("defined twice"));
  EXPECT_THAT(message_after([](Function& f) { f.blocks[BlockId(1)].instructions.pop_back(); }),
              HasSubstr("does not end"));
  EXPECT_THAT(
      message_after([](Function& f) { f.blocks[BlockId(1)].terminator().operands.clear(); }),
      HasSubstr("types are wrong: jump"));
  EXPECT_THAT(
      message_after([](Function& f) { f.blocks[BlockId(0)].terminator().targets[1] = BlockId(3); }),
      HasSubstr("unreachable"));
}

}  // namespace
}  // namespace cool::test
