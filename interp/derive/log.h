// What the evaluator has told the recorder, in order. Most of a long run is thrown away again, so
// entries are cheap, and only those that remain are put into words.
#pragma once

#include "interp/derive/location_ids.h"

namespace cool::interp {

// clang-format off
namespace entry {
struct Begun { const Expr* e; Value so; StoreId S; EnvId E; std::uint64_t number; bool is_next_iteration = false; };
struct Concluded { Rule rule; Value v; StoreId S; };

// As the facts of observer.h, with one location each.
struct Located { const Identifier* id; LocationId l; };
struct Fetched { LocationId l; Value v; };
struct Allocated { LocationId l; };
struct Stored { LocationId l; Value v; StoreId new_S; };
struct Bound { const Identifier* id; LocationId l; EnvId new_E; };
struct InScope { const Identifier* id; LocationId l; };  // a variable of the next Entered
struct Entered { Value so; EnvId new_E; };
struct Instantiating { const RuntimeClass* T0; };
struct Classified { Value v; };
struct Implemented { const RuntimeClass* X; const Method* f; };
struct Selected { const RuntimeClass* X; const Branch* branch; };
struct Wrote { std::size_t end; bool is_cut; };  // the end of the output so far

// clang-format on

// A fold leaves one Changed for each location that it wrote, and then one Omitted.
struct Changed {
  LocationId l;
  Value v;
  bool is_new = false;  // the location was made within the fold
};

struct Omitted {
  std::uint64_t judgments;
  std::uint64_t iterations;
  StoreId new_S = 0;
  std::size_t output_end = 0;
  bool has_unlisted_changes = false;
  bool has_unlisted_overwrites = false;  // some of those are to locations from before the fold
};
}  // namespace entry

// The effects come last, so that a fold can pass quickly over the others.
using Entry = std::variant<entry::Begun, entry::Concluded, entry::Located, entry::Fetched,
                           entry::Bound, entry::InScope, entry::Entered, entry::Instantiating,
                           entry::Classified, entry::Implemented, entry::Selected, entry::Allocated,
                           entry::Stored, entry::Wrote, entry::Changed, entry::Omitted>;
inline constexpr std::size_t first_effect = Entry(entry::Allocated()).index();
using Log = std::vector<Entry>;

class Folder {
 public:
  // Replaces the entries from `first` up to `last` by their effects. Local variables from number
  // `first_local` on are out of scope by then. It completes `summary`, and returns where the entry
  // at `last` now is.
  std::size_t omit(Log& log, std::size_t first, std::size_t last, std::uint64_t first_local,
                   entry::Omitted& summary);

 private:
  std::vector<entry::Changed> changes_;  // kept only for its memory
};

}  // namespace cool::interp
