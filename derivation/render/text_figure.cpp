#include "derivation/render/text_figure.h"

#include <algorithm>

#include "support/text/text.h"

namespace cool::derivation {

std::string painted(const Phrase& phrase, Colour colour) {
  return phrase.style.empty() ? phrase.text : paint(colour, phrase.style, phrase.text);
}

Figure::Figure(Phrase phrase) : width_(display_width(phrase.text)), height_(1), base_end_(width_) {
  phrases_.push_back({0, 0, std::move(phrase)});
}

void Figure::shift(std::size_t rows, std::size_t columns) {
  for (Placed& placed : phrases_) {
    placed.row += rows;
    placed.column += columns;
  }
  height_ += rows;
  width_ += columns;
  base_begin_ += columns;
  base_end_ += columns;
}

void Figure::overlay(const Figure& other) {
  phrases_.insert(phrases_.end(), other.phrases_.begin(), other.phrases_.end());
  height_ = std::max(height_, other.height_);
  width_ = std::max(width_, other.width_);
  base_begin_ = std::min(base_begin_, other.base_begin_);
  base_end_ = std::max(base_end_, other.base_end_);
}

void Figure::add_beside(const Figure& right) {
  if (height_ == 0) {
    *this = right;
    return;
  }
  const std::size_t height = std::max(height_, right.height_);
  Figure moved = right;
  moved.shift(height - right.height_, width_ + gap_beside);
  shift(height - height_, 0);
  overlay(moved);
}

void Figure::add_below(const Figure& lower, std::size_t gap) {
  if (height_ == 0) {
    *this = lower;
    return;
  }
  const std::size_t upper_middle = base_begin_ + (base_end_ - base_begin_) / 2;
  const std::size_t lower_middle = lower.base_begin_ + (lower.base_end_ - lower.base_begin_) / 2;
  const std::size_t middle = std::max(upper_middle, lower_middle);
  Figure moved = lower;
  moved.shift(height_ + gap, middle - lower_middle);
  shift(0, middle - upper_middle);
  overlay(moved);
}

void Figure::conclude(std::string_view stroke, const Phrase& label, const Figure& conclusion) {
  const std::size_t length = std::max(base_end_ - base_begin_, conclusion.width_);
  std::string bar;
  for (std::size_t i = 0; i < length; ++i) bar += stroke;
  add_below(Figure({bar}));

  const std::size_t label_column = base_end_ + 1;
  phrases_.push_back({height_ - 1, label_column, label});
  width_ = std::max(width_, label_column + display_width(label.text));

  Figure base = conclusion;
  base.shift(height_, base_begin_ + (length - conclusion.width_) / 2);
  overlay(base);
  base_begin_ = base.base_begin_;
  base_end_ = base.base_end_;
}

std::vector<std::string> Figure::lines(Colour colour) const {
  std::vector<std::string> lines(height_);
  std::vector<std::size_t> filled(height_);
  for (const auto& [row, column, phrase] : phrases_) {
    lines[row] += std::string(column - filled[row], ' ') + painted(phrase, colour);
    filled[row] = column + display_width(phrase.text);
  }
  return lines;
}

}  // namespace cool::derivation
