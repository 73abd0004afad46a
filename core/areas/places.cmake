# Makes the place data (postal codes, neighbourhoods, points and the coast) from npm packages. Sets place_files.
set(place_files coast.txt neighbourhoods.txt points-geonames.txt points-osm.txt postal-codes.txt)
list(TRANSFORM place_files PREPEND places/)
set(tools "${PROJECT_SOURCE_DIR}/site/tools")
file(GLOB place_scripts "${tools}/places/*.mjs")
add_custom_command(
  OUTPUT ${place_files}
  COMMAND node "${tools}/places.mjs" places
  DEPENDS "${tools}/places.mjs" "${tools}/register.mjs" ${place_scripts} "${PROJECT_SOURCE_DIR}/package-lock.json"
  COMMENT "Making the place data"
  VERBATIM)
