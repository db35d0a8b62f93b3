// Both courses' formats, on generated programs and on damaged dumps.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "courses/stanford/phases.h"
#include "courses/stanford/tree.h"
#include "courses/virginia/phases.h"
#include "difftest/generator/generate.h"

namespace cool::test {
namespace {

using Rewrite = std::function<std::string(const std::string&)>;

// A dump of a generated program, and the reading and writing of such a dump.
std::pair<std::string, Rewrite> any_dump(std::uint64_t seed) {
  const int format = *rc::gen::resize(100, rc::gen::inRange(0, 6));
  const std::string text =
      difftest::generate(
          seed, {.size = 60, .dialect = format < 3 ? &stanford_dialect : &virginia_dialect})
          .text;
  if (format < 3) {
    using namespace stanford;
    const Tokens tokens{{scan("é \"a\".cl", text + (format == 0 ? "# *) \"open" : ""))}};
    if (format == 0)
      return {write_tokens(tokens),
              [](const auto& dump) { return write_tokens(read_tokens("d", dump)); }};
    if (format == 1)
      return {write_tree(parse(tokens)),
              [](const auto& dump) { return write_tree(read_tree("d", dump).tree); }};
    return {write_tree(analyse(parse(tokens))->tree), [](const auto& dump) {
              courses::ReadTree read = read_tree("d", dump);
              const auto program = analyse(std::move(read.tree));
              verify_annotations(read.annotations);
              return write_tree(program->tree);
            }};
  }
  using namespace virginia;
  SourcePtr source = make_source("a.cl", text);
  const std::vector<Token> tokens = scan(source);
  if (format == 3) {
    return {write_tokens(tokens), [](const auto& dump) {
              const SourcePtr numbered = make_numbered_source("d");
              const std::vector<Token> read = read_tokens(numbered, dump);
              parse(numbered, read);
              return write_tokens(read);
            }};
  }
  if (format == 4)
    return {write_tree(parse(source, tokens), virginia::Types::Omitted), [](const auto& dump) {
              return write_tree(read_tree("d", dump), virginia::Types::Omitted);
            }};
  return {write_typed(*type_check(parse(source, tokens))), [](const auto& dump) {
            courses::ReadTree read = read_typed("d", dump);
            const auto program = type_check(std::move(read.tree));
            verify_annotations(read.annotations);
            verify_maps(*program, "d", dump);
            return write_typed(*program);
          }};
}

RC_GTEST_PROP(CourseFormats, WritingThenReadingIsTheIdentity, (std::uint64_t seed)) {
  const auto [dump, rewrite] = any_dump(seed);
  RC_ASSERT(rewrite(dump) == dump);
}

RC_GTEST_PROP(CourseFormats, ADamagedDumpIsReadOrRefusedWithItsLine, (std::uint64_t seed)) {
  const auto [dump, rewrite] = any_dump(seed);
  const auto line_start = [&text = dump] {
    return text.rfind('\n', *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, text.size()))) +
           1;
  };
  for (int tries = 0; tries < 4; ++tries) {
    const std::size_t at = line_start();
    const std::size_t other = line_start();
    const std::string put = *rc::gen::element<std::string>(
        "", "4294967295\n", "-1\n", "0\n", "\"\\", "self\n", "_no_expr\n", "internal\n",
        std::string(1, '\0'), dump.substr(other, dump.find('\n', other) + 1 - other));
    const std::size_t resume = *rc::gen::element(at, dump.find('\n', at) + 1, other, dump.size());
    try {
      rewrite(dump.substr(0, at) + put + dump.substr(resume));
    } catch (const courses::DumpError& error) {
      RC_ASSERT(
          testing::Matches(testing::ContainsRegex("^d:[0-9]+: expected .*found"))(error.what()));
    } catch (const stanford::Halted& halted) {
      RC_ASSERT(std::string(halted.what()).ends_with("errors.\n"));
    } catch (const virginia::Failed& failed) {
      RC_ASSERT(std::string(failed.what()).starts_with("ERROR: "));
    }
  }
}

}  // namespace
}  // namespace cool::test
