// The manual's Figure 1, for bison. Graders compare every syntax error, and which ones follow the
// first depends on how a parser recovers, so this one recovers as the course's does: by bison's
// `error` token, in a class, a feature, a list of formals, a block and a `let`.
%require "3.8"
%language "c++"
%expect 0

%define api.namespace {cool::stanford}
%define api.parser.class {Grammar}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor

%param {TokenCursor& unread}
%parse-param {TreeBuilder& build} {SyntaxErrors& errors}

%code requires {
#include "courses/stanford/grammar.h"

namespace cool::stanford {
using TokenCursor = std::vector<Token>::const_iterator;
}
}

%code {
namespace cool::stanford {
static Grammar::symbol_type yylex(TokenCursor& unread);
}
}

%token END 0
%token <const Token*>
  CLASS INHERITS IF THEN ELSE FI WHILE LOOP POOL LET IN CASE OF ESAC NEW ISVOID NOT
  ASSIGN "<-" ARROW "=>" LESS_EQUAL "<="
  '<' '=' '+' '-' '*' '/' '~' '.' '@' ',' ':' ';' '(' ')' '{' '}'
  TYPE ID INTEGER STRING BOOLEAN INVALID

%type <const Token*> parent
%type <std::vector<Feature>> features
%type <Feature> feature
%type <std::vector<Formal>> formals formal_list
%type <Formal> formal
%type <Expr*> expr initializer bindings
%type <std::vector<Expr*>> arguments argument_list statements
%type <std::vector<Branch>> branches
%type <Branch> branch

// Section 11.1, from the loosest to the tightest. The body of a `let` extends as far as it can.
%precedence IN
%precedence "<-"
%precedence NOT
%nonassoc "<=" '<' '='
%left '+' '-'
%left '*' '/'
%precedence ISVOID
%precedence '~'
%precedence '@'
%precedence '.'

%%

program
  : class
  | program class
  ;

class
  : CLASS TYPE parent '{' features '}' ';'    { build.add_class($1, $2, $3, $5); }
  | error ';'
  ;

parent
  : %empty                                    { $$ = nullptr; }
  | INHERITS TYPE                             { $$ = $2; }
  ;

features
  : %empty                                    {}
  | features feature ';'                      { $$ = appended($1, $2); }
  | features error ';'                        { $$ = $1; }
  ;

feature
  : ID formals ':' TYPE '{' expr '}'          { $$ = build.method($1, $2, $4, $6); }
  | ID ':' TYPE initializer                   { $$ = build.attribute($1, $3, $4); }
  ;

formals
  : '(' ')'                                   {}
  | '(' formal_list ')'                       { $$ = $2; }
  | '(' error ')'                             {}
  ;

formal_list
  : formal                                    { $$ = {$1}; }
  | formal_list ',' formal                    { $$ = appended($1, $3); }
  ;

formal
  : ID ':' TYPE                               { $$ = build.formal($1, $3); }
  ;

initializer
  : %empty                                    { $$ = nullptr; }
  | "<-" expr                                 { $$ = $2; }
  ;

expr
  : ID "<-" expr                              { $$ = build.assignment($1, $3); }
  | expr '@' TYPE '.' ID arguments            { $$ = build.static_dispatch($1, $3, $4, $5, $6); }
  | expr '.' ID arguments                     { $$ = build.dispatch($1, $2, $3, $4); }
  | ID arguments                              { $$ = build.self_dispatch($1, $2); }
  | IF expr THEN expr ELSE expr FI            { $$ = build.operation("_cond", $1, {$2, $4, $6}); }
  | WHILE expr LOOP expr POOL                 { $$ = build.operation("_loop", $1, {$2, $4}); }
  | '{' statements '}'                        { $$ = build.block($1, $2); }
  | LET bindings                              { $$ = $2; }
  | CASE expr OF branches ESAC                { $$ = build.case_of($1, $2, $4); }
  | NEW TYPE                                  { $$ = build.new_object($1, $2); }
  | ISVOID expr                               { $$ = build.operation("_isvoid", $1, {$2}); }
  | expr '+' expr                             { $$ = build.operation("_plus", $2, {$1, $3}); }
  | expr '-' expr                             { $$ = build.operation("_sub", $2, {$1, $3}); }
  | expr '*' expr                             { $$ = build.operation("_mul", $2, {$1, $3}); }
  | expr '/' expr                             { $$ = build.operation("_divide", $2, {$1, $3}); }
  | '~' expr                                  { $$ = build.operation("_neg", $1, {$2}); }
  | expr '<' expr                             { $$ = build.operation("_lt", $2, {$1, $3}); }
  | expr "<=" expr                            { $$ = build.operation("_leq", $2, {$1, $3}); }
  | expr '=' expr                             { $$ = build.operation("_eq", $2, {$1, $3}); }
  | NOT expr                                  { $$ = build.operation("_comp", $1, {$2}); }
  | '(' expr ')'                              { $$ = $2; }
  | ID                                        { $$ = build.variable($1); }
  | INTEGER                                   { $$ = build.integer($1); }
  | STRING                                    { $$ = build.string($1); }
  | BOOLEAN                                   { $$ = build.boolean($1); }
  ;

arguments
  : '(' ')'                                   {}
  | '(' argument_list ')'                     { $$ = $2; }
  ;

argument_list
  : expr                                      { $$ = {$1}; }
  | argument_list ',' expr                    { $$ = appended($1, $3); }
  ;

statements
  : expr ';'                                  { $$ = {$1}; }
  | error ';'                                 {}
  | statements expr ';'                       { $$ = appended($1, $2); }
  | statements error ';'                      { $$ = $1; }
  ;

bindings
  : formal initializer IN expr                { $$ = build.let($1, $2, $4); }
  | formal initializer ',' bindings           { $$ = build.let($1, $2, $4); }
  | error IN expr                             { $$ = $3; }
  | error ',' bindings                        { $$ = $3; }
  ;

branches
  : branch                                    { $$ = {$1}; }
  | branches branch                           { $$ = appended($1, $2); }
  ;

branch
  : formal "=>" expr ';'                      { $$ = build.branch($1, $3); }
  ;

%%

namespace cool::stanford {

static int terminal_for(TokenKind kind) {
  using terminal = Grammar::token;
  switch (kind) {
    case TokenKind::Class:      return terminal::CLASS;
    case TokenKind::Inherits:   return terminal::INHERITS;
    case TokenKind::If:         return terminal::IF;
    case TokenKind::Then:       return terminal::THEN;
    case TokenKind::Else:       return terminal::ELSE;
    case TokenKind::Fi:         return terminal::FI;
    case TokenKind::While:      return terminal::WHILE;
    case TokenKind::Loop:       return terminal::LOOP;
    case TokenKind::Pool:       return terminal::POOL;
    case TokenKind::Let:        return terminal::LET;
    case TokenKind::In:         return terminal::IN;
    case TokenKind::Case:       return terminal::CASE;
    case TokenKind::Of:         return terminal::OF;
    case TokenKind::Esac:       return terminal::ESAC;
    case TokenKind::New:        return terminal::NEW;
    case TokenKind::IsVoid:     return terminal::ISVOID;
    case TokenKind::Not:        return terminal::NOT;
    case TokenKind::Assign:     return terminal::ASSIGN;
    case TokenKind::Arrow:      return terminal::ARROW;
    case TokenKind::LessEqual:  return terminal::LESS_EQUAL;
    case TokenKind::TypeName:   return terminal::TYPE;
    case TokenKind::ObjectName: return terminal::ID;
    case TokenKind::Integer:    return terminal::INTEGER;
    case TokenKind::String:     return terminal::STRING;
    case TokenKind::True:       return terminal::BOOLEAN;
    case TokenKind::False:      return terminal::BOOLEAN;
    case TokenKind::Invalid:    return terminal::INVALID;
    default:                    return spelling(kind).front();  // a symbol of one character
  }
}

static Grammar::symbol_type yylex(TokenCursor& unread) {
  const Token& token = *unread++;
  if (token.kind == TokenKind::End) return Grammar::make_END();
  return {terminal_for(token.kind), &token};
}

// The offender is the lookahead, which is the token read last.
void Grammar::error(const std::string& /*message*/) { errors.add_unexpected(*std::prev(unread)); }

void run_grammar(const std::vector<Token>& tokens, TreeBuilder& build, SyntaxErrors& errors) {
  TokenCursor unread = tokens.begin();
  Grammar(unread, build, errors).parse();
}

}  // namespace cool::stanford
