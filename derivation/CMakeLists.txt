cool_embed(latex derivation/render preamble.tex macros.tex)
cool_embed(derivation_page derivation/page
  page.html page.css model.js notation.js source.js tree.js rule.js output.js panes.js main.js)
cool_embed(derivation_state derivation/page/state
  state.css store.js heap.js calls.js scene.js boxes.js frames.js layout.js arrows.js diagram.js)

cool_library(derivation FOLDERS . USES cli)
target_link_libraries(derivation PRIVATE nlohmann_json::nlohmann_json)
