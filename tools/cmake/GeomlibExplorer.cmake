# Adds to a target the definition of `explorer_page`: page.html of this folder, with its style sheet and its script put
# in place of the links to them, so that the page needs no other file.
function(geomlib_embed_explorer target folder)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
    ${folder}/page.html ${folder}/style.css ${folder}/script.js)
  file(READ ${folder}/page.html page)
  file(READ ${folder}/style.css style)
  file(READ ${folder}/script.js script)
  string(REPLACE [[<link rel="stylesheet" href="style.css">]] "<style>\n${style}</style>" page "${page}")
  string(REPLACE [[<script src="script.js"></script>]] "<script>\n${script}</script>" page "${page}")
  file(CONFIGURE OUTPUT explorer_page.cpp @ONLY CONTENT [[
#include "picture/explorer_page.hpp"

const std::string_view geomlib::detail::drawing::explorer_page = R"page(@page@)page";
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/explorer_page.cpp)
endfunction()
