// The files of Virginia's `cool`, which have one item to a line.
#pragma once

#include "courses/dump_reader.h"
#include "semantics/cool/program.h"

namespace cool::virginia {

// Whether each expression of a tree has its type after its line.
enum class Types { Omitted, Included };

// .cl-lex. The last token is `End`; the spans of those that are read point into `numbered`.
std::string write_tokens(const std::vector<Token>& tokens);
std::vector<Token> read_tokens(const SourcePtr& numbered, std::string_view dump);

// .cl-ast. An expression has the line of its first token.
std::string write_tree(const Tree& tree, Types types);
Tree read_tree(const std::string& name, std::string_view dump);

// .cl-type is the three maps, and then the tree with types.
std::string write_class_map(const Program& program, Types types);
std::string write_implementation_map(const Program& program);
std::string write_parent_map(const Program& program);
std::string write_typed(const Program& program);

// The program is taken from the tree, and only the syntax of the maps is checked. Once the program
// has been type-checked, `verify_maps` compares them with the right ones.
courses::ReadTree read_typed(const std::string& name, std::string_view dump);
void verify_maps(const Program& program, const std::string& name, std::string_view dump);

// For the maps.
std::string write_expression(const Expr& e, Types types);

}  // namespace cool::virginia
