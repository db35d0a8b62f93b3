cool_embed(latex derivation/render preamble.tex macros.tex)
cool_embed(derivation_page derivation/page
  page.html page.css model.js notation.js source.js tree.js rule.js store.js diagram.js main.js)

cool_library(derivation FOLDERS . USES cli)
target_link_libraries(derivation PRIVATE nlohmann_json::nlohmann_json)
