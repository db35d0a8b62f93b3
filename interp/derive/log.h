// What the evaluator has told the recorder, in order. Most of a long run is thrown away again, so
// entries are cheap, and only those that remain are put into words.
#pragma once

#include "interp/derive/places.h"

namespace cool::interp {

// clang-format off
namespace entry {
struct Begun { const Expr* e; Value so; StoreId S; EnvId E; std::uint64_t number; bool is_next_iteration; };
struct Concluded { Rule rule; Value v; StoreId S; };

// As the facts of observer.h, with one location each.
struct Located { const Identifier* id; Place l; };
struct Fetched { Place l; Value v; };
struct Allocated { Place l; };
struct Stored { Place l; Value v; StoreId after; };
struct Bound { const Identifier* id; Place l; EnvId after; };
struct InScope { const Identifier* id; Place l; };  // a variable of the next Entered
struct Entered { Value so; EnvId after; };
struct Instantiating { const RuntimeClass* T0; };
struct Classified { Value v; };
struct Implemented { const RuntimeClass* X; const Method* f; };
struct Selected { const RuntimeClass* X; const Branch* branch; };
struct Wrote { std::size_t end; bool is_cut; };  // the end of the output so far

// What is left of the start of a judgment's premises: the last value of each place, then a summary.
struct Changed { Place l; Value v; bool is_new; };
struct Omitted { std::uint64_t judgments, iterations; StoreId after = 0; std::size_t output_end = 0;
                 bool changes_more = false, changes_old = false; };
}  // namespace entry
// clang-format on

using Entry =
    std::variant<entry::Begun, entry::Concluded, entry::Located, entry::Fetched, entry::Allocated,
                 entry::Stored, entry::Bound, entry::InScope, entry::Entered, entry::Instantiating,
                 entry::Classified, entry::Implemented, entry::Selected, entry::Wrote,
                 entry::Changed, entry::Omitted>;
using Log = std::vector<Entry>;

// Replaces the entries from `first` up to `last` by their effects. Local variables from number
// `first_local` on are out of scope by then. Returns where the entry at `last` now is.
std::size_t omit(Log& log, std::size_t first, std::size_t last, std::uint64_t first_local,
                 entry::Omitted summary);

}  // namespace cool::interp
