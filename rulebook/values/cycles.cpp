// Trial deletion, as in CPython. Every cycle passes through a location. Of the cells that locations
// reach, one that has more references than those cells account for is in use, and so is all that it
// reaches. The other locations are emptied, and their counts then fall to zero.
#include <vector>

#include "rulebook/values/store.h"

namespace cool::rulebook {
namespace {

void for_each_cell_in(Cell* cell, const auto& visit) {
  for (const Value& part : std::span(cell->parts(), cell->size)) {
    if (part.is_cell() && !part.is(Kind::Phrase)) visit(&part.cell());
  }
}

// Marks them, and counts the references to each from elsewhere.
std::vector<Cell*> cells_that_locations_reach() {
  std::vector<Cell*> reached;
  const auto reach = [&](Cell* cell) {
    if (std::exchange(cell->is_marked, true)) return;
    cell->outside_references = cell->references;
    reached.push_back(cell);
  };
  for (Cell* l : all_locations()) reach(l);
  for (std::size_t next = 0; next < reached.size();) {
    for_each_cell_in(reached[next++], [&](Cell* part) {
      reach(part);
      --part->outside_references;
    });
  }
  return reached;
}

}  // namespace

void collect_cycles() {
  const std::vector<Cell*> reached = cells_that_locations_reach();
  std::vector<Cell*> in_use;
  const auto keep = [&](Cell* cell) {
    if (std::exchange(cell->is_marked, false)) in_use.push_back(cell);
  };
  for (Cell* cell : reached) {
    if (cell->outside_references > 0) keep(cell);
    while (!in_use.empty()) {
      Cell* next = in_use.back();
      in_use.pop_back();
      for_each_cell_in(next, keep);
    }
  }
  std::vector<Value> garbage;
  for (Cell* cell : reached) {
    if (std::exchange(cell->is_marked, false) && cell->kind == Kind::Location)
      garbage.push_back(std::move(cell->parts()[0]));
  }
}

}  // namespace cool::rulebook
