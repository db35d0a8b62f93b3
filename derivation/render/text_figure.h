// Inference bars drawn with characters. A figure is a set of phrases, each at its row and column;
// larger figures are made by shifting smaller ones.
#pragma once

#include "derivation/render/render.h"

namespace cool::derivation {

struct Phrase {
  std::string text;
  std::string_view style = {};  // for `paint`
};

std::string painted(const Phrase& phrase, Colour colour);

class Figure {
 public:
  Figure() = default;
  explicit Figure(Phrase phrase);

  std::size_t width() const { return width_; }
  std::size_t height() const { return height_; }

  // Aligns the two on their last rows.
  void add_beside(const Figure& right);
  // Centres the two on each other, with `gap` empty rows between them.
  void add_below(const Figure& lower, std::size_t gap = 0);
  // Makes this figure the premises of a rule. The bar is a run of `stroke`.
  void conclude(std::string_view stroke, const Phrase& label, const Figure& conclusion);

  std::vector<std::string> lines(Colour colour) const;

  static constexpr std::size_t gap_beside = 3;

 private:
  struct Placed {
    std::size_t row;
    std::size_t column;
    Phrase phrase;
  };

  void shift(std::size_t rows, std::size_t columns);
  void overlay(const Figure& other);

  std::vector<Placed> phrases_;  // those of one row are in order from the left
  std::size_t width_ = 0;
  std::size_t height_ = 0;
  // The columns that a bar below must cover: conclusions, but not the labels that hang over them.
  std::size_t base_begin_ = 0;
  std::size_t base_end_ = 0;
};

}  // namespace cool::derivation
