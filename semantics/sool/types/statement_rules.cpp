// The rules of Figure 10.10.
#include "semantics/sool/types/checker.h"

namespace cool::sool {

//  C, E |- Block : Command
//  ------------------------------------ [Program]
//  C, E |- Program id; Block. : Command
void Checker::check(const Program& program) {
  record_.begin({program.name.span});
  check(*program.block, {constant("Command"), Rule::Program, "the program's result"});
  record_.conclude(program, {Rule::Program, constant("Command")});
}

//  C, E |- id : Ref T    C, E |- e : T
//  ----------------------------------- [Assn]
//  C, E |- id := e : Command
Conclusion Checker::assignment(const Expr& e) {
  const Type& R = infer(*e.parts[0]);
  const bool is_variable =
      require(R, Shape::Ref, *e.parts[0], Rule::Assn, "only a variable can be assigned");
  check(*e.parts[1],
        {is_variable ? R.part(0) : types_.unknown(), Rule::Assn, "the assigned value"});
  return {Rule::Assn, constant("Command")};
}

//  C, E |- e : Boolean    C, E |- S1 : Command    C, E |- S2 : Command
//  ------------------------------------------------------------------- [Cond]
//  C, E |- if e then { S1 } else { S2 } : Command
Conclusion Checker::conditional(const Expr& e) {
  check(*e.parts[0], {constant("Boolean"), Rule::Cond, "the condition"});
  statement_list(*e.parts[1], Rule::Cond);
  statement_list(*e.parts[2], Rule::Cond);
  return {Rule::Cond, constant("Command")};
}

//  C, E |- e : Boolean    C, E |- S : Command
//  ------------------------------------------ [While]
//  C, E |- while e do { S } : Command
Conclusion Checker::loop(const Expr& e) {
  check(*e.parts[0], {constant("Boolean"), Rule::While, "the condition"});
  statement_list(*e.parts[1], Rule::While);
  return {Rule::While, constant("Command")};
}

//  C, E |- S1 : Command    C, E |- S2 : Command
//  -------------------------------------------- [StmtList]
//  C, E |- S1; S2 : Command
// A list may be longer than the stack is deep, so loops stand for the recursion on S2.
void Checker::statement_list(const Expr& e, Rule within) {
  const Type& Command = constant("Command");
  if (e.kind != Expr::Kind::Statements) return check(e, {Command, within, "a statement"});
  const std::span<Expr* const> S = e.parts;
  for (std::size_t i = 0; i < S.size(); ++i) {
    if (i + 1 < S.size()) record_.begin({S[i]->span.through(S.back()->span)});
    check(*S[i], {Command, S.size() > 1 ? Rule::StmtList : within, "a statement"});
  }
  for (std::size_t i = S.size() - 1; i-- > 0;)
    record_.conclude(S.subspan(i), {Rule::StmtList, Command});
}

}  // namespace cool::sool
