cool_embed(latex semantics/core/derivation preamble.tex)
cool_embed(derivation_page semantics/core/derivation/page
  page.html page.css model.js notation.js source.js tree.js rule.js store.js diagram.js main.js)

cool_library(derivation
  SOURCES formula.cpp tree_builder.cpp where.cpp
          symbols.cpp steps.cpp text.cpp text_figure.cpp latex.cpp latex_formula.cpp json.cpp html.cpp
  USES semantics_core)
target_link_libraries(derivation PRIVATE nlohmann_json::nlohmann_json)
